import clsx from 'clsx';
import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { dismissToast, useToasts, type Toast } from './toast.ts';
import styles from './Toaster.module.css';
import { TONE_ICONS, toneClass } from './tones.ts';

const READING_MS = 4000;
const DECIDING_MS = 10_000;

function ToastView({ id, message, tone = 'neutral', action }: Toast): ReactNode {
  const [isHeld, setIsHeld] = useState(false);
  const Icon = TONE_ICONS[tone];

  useEffect(() => {
    if (isHeld || tone === 'danger') return undefined;
    const timer = setTimeout(() => dismissToast(id), action ? DECIDING_MS : READING_MS);
    return () => clearTimeout(timer);
  }, [id, isHeld, tone, action]);

  function act(): void {
    dismissToast(id);
    action?.run();
  }

  return (
    <div
      className={clsx(styles.toast, toneClass(tone))}
      onPointerEnter={() => setIsHeld(true)}
      onPointerLeave={() => setIsHeld(false)}
      onFocus={() => setIsHeld(true)}
      onBlur={() => setIsHeld(false)}
    >
      <Icon aria-hidden />
      <p>{message}</p>
      {action && (
        <Button size="sm" onClick={act}>
          {action.label}
        </Button>
      )}
      <Button size="sm" variant="ghost" icon={X} aria-label="Dismiss" onClick={() => dismissToast(id)} />
    </div>
  );
}

export function Toaster(): ReactNode {
  const toasts = useToasts();
  return (
    <section aria-label="Notifications" aria-live="polite" data-toasts className={styles.toaster}>
      {toasts.map((shown) => (
        <ToastView key={shown.id} {...shown} />
      ))}
    </section>
  );
}
