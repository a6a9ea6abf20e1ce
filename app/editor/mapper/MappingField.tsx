import { Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { isMappable } from '../../engine/mapping/mappable.ts';
import { openMapper, useAnalysis } from '../store/index.ts';
import { Button, Field } from '../ui/index.ts';
import { ExpressionField } from '../values/ExpressionField.tsx';

interface MappingFieldProps {
  /** The pointer of a mapping in an action. */
  at: string;
  label: string;
  optional?: boolean;
}

export function MappingField(props: MappingFieldProps): ReactNode {
  if (!isMappable(useAnalysis(), props.at)) return <ExpressionField {...props} />;
  return (
    <Field label={props.label}>
      <Button icon={Waypoints} onClick={() => openMapper()}>
        Open the field mapper
      </Button>
    </Field>
  );
}
