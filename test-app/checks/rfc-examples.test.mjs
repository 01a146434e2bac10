import { testExamples } from './rfc-examples.mjs';

testExamples({ native: false });
