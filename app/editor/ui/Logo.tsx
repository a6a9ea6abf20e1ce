import type { ReactNode } from 'react';

export const Logo = ({ size }: { size: number }): ReactNode => (
  <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width={size} height={size} draggable={false} />
);
