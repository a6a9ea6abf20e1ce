// The graph of a flow's actions. Its layout is derived from the flow and is never stored.
export { Canvas } from './Canvas.tsx';
