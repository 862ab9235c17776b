import { defineConfig } from 'vite'
import babel from 'vite-plugin-babel'

export default defineConfig({
  plugins: [
    babel({
      include: /\.tsx$/,
      babelConfig: {
        plugins: ['babel-plugin-react-compiler'],
        parserOpts: { plugins: ['jsx', 'typescript'] },
      },
    }),
  ],
})
