const REACT_FLOW = /node_modules\/@xyflow\/react\/dist\/index\.js$/;

/**
 * React Flow comes as one minified file in which each component is named and wrapped in `memo` as it loads. A bundler
 * must take both for side effects, and so keeps the minimap, the controls and the resizer, which the editor does not
 * use. This marks them as having none. Should the file change its form, it only stays larger.
 * @returns {import('vite').Plugin}
 */
export const shakeReactFlow = () => ({
  name: 'shake-react-flow',
  apply: 'build',
  transform: {
    filter: { id: REACT_FLOW },
    handler(code) {
      const memo = /\bmemo as (\w+)/.exec(code)?.[1];
      const shaken = code
        .replace(/(?<=[;}])[\w$]+\.displayName=`\w+`;/g, ';')
        .replace(new RegExp(`=${memo}\\(`, 'g'), `=/* @__PURE__ */${memo}(`);
      return { code: shaken, map: null };
    },
  },
});
