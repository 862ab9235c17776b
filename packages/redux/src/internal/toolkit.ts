// What the slice takes from Redux Toolkit. By name, so that a bundler can leave out the rest.
export { bindActionCreators, createSlice } from '@reduxjs/toolkit'
