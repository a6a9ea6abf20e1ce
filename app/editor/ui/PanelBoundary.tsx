import { CircleAlert } from 'lucide-react';
import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '../../engine/json/index.ts';
import { Button } from './Button.tsx';
import { EmptyState } from './EmptyState.tsx';

interface PanelBoundaryProps {
  /** Names the panel in a sentence, such as "The preview". */
  name: string;
  /** A broken panel tries again when this changes. */
  resetKey?: unknown;
  /** Stands in for something too small to hold the explanation, such as a button. */
  fallback?: ReactNode;
  /** More ways out, beside trying again and reloading. */
  actions?: ReactNode;
  children: ReactNode;
}

interface PanelBoundaryState {
  fault?: string;
}

/** Keeps a crash, or the wait for code that loads on demand, inside one panel. */
export class PanelBoundary extends Component<PanelBoundaryProps, PanelBoundaryState> {
  override state: PanelBoundaryState = {};

  static getDerivedStateFromError(error: unknown): PanelBoundaryState {
    return { fault: messageOf(error) };
  }

  override componentDidUpdate(previous: PanelBoundaryProps): void {
    if (this.state.fault !== undefined && previous.resetKey !== this.props.resetKey) this.retry();
  }

  private retry = (): void => this.setState({ fault: undefined });

  override render(): ReactNode {
    if (this.state.fault === undefined) return <Suspense>{this.props.children}</Suspense>;
    if (this.props.fallback !== undefined) return this.props.fallback;
    const actions = (
      <>
        <Button onClick={this.retry}>Try again</Button>
        <Button onClick={() => location.reload()}>Reload the page</Button>
        {this.props.actions}
      </>
    );
    return (
      <EmptyState icon={CircleAlert} title={`${this.props.name} stopped working`} actions={actions}>
        Your project is unharmed. The cause: {this.state.fault}
      </EmptyState>
    );
  }
}
