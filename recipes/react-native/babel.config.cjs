module.exports = {
  presets: ['module:@react-native/babel-preset'],
  // FormatJS's polyfills have `static {}` blocks, which the preset cannot read.
  plugins: ['@babel/plugin-transform-class-static-block'],
}
