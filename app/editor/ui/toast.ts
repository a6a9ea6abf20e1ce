import { create } from 'zustand';
import type { Tone } from './tones.ts';

interface ToastOptions {
  /** A toast in the danger tone stays until it is dismissed. */
  tone?: Tone;
  action?: { label: string; run: () => void };
}

export interface Toast extends ToastOptions {
  id: number;
  message: string;
}

const MAX_TOASTS = 3;
let lastId = 0;

export const useToasts = create<readonly Toast[]>(() => []);

/** Shows a passing message, and returns a function that takes it away. */
export function toast(message: string, options: ToastOptions = {}): () => void {
  const id = ++lastId;
  const others = useToasts.getState().filter((shown) => shown.message !== message || shown.action);
  useToasts.setState([...others, { id, message, ...options }].slice(-MAX_TOASTS), true);
  return () => dismissToast(id);
}

export function dismissToast(id: number): void {
  useToasts.setState((toasts) => toasts.filter((shown) => shown.id !== id), true);
}
