// For the Vite plugin, which depends on this exact version. Not part of the public API.
export { readProject } from '../review/read-project.js'
