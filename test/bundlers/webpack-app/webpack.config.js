import HtmlPlugin from 'html-webpack-plugin'

export default {
  entry: './src/index.tsx',
  resolve: { extensions: ['.tsx', '.ts', '.js'] },
  module: { rules: [{ test: /\.tsx?$/, loader: 'babel-loader' }] },
  plugins: [
    new HtmlPlugin({
      templateContent: '<!doctype html><link rel="icon" href="data:,"><div id="root"></div>',
    }),
  ],
  // Minified by webpack 5.114.1, even a plain React 19.3 app gives a blank page.
  optimization: { minimize: false },
  performance: false,
}
