export { default } from 'test-app/helpers/owner-name';
