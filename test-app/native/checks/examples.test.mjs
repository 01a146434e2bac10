import { testExamples } from '../../checks/rfc-examples.mjs';

testExamples({ native: true });
