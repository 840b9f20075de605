import { useState, type ReactElement } from 'react';
import type { Hit } from '../data/engine.js';
import { flatten } from '../data/flatten.js';
import { Filterable } from './filterable.js';
import type { PanelProps } from './panel.js';
import { Time } from './time.js';

interface DocumentRowProps extends PanelProps {
  hit: Hit;
  onShowSurrounding: () => void;
}

/** A document in the table. Its time opens all of its fields. */
export function DocumentRow({
  search,
  source,
  hit,
  onShowSurrounding,
}: DocumentRowProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const fields = flatten(hit._source);

  function valueOf(name: string): ReactElement {
    const values = fields.get(name) ?? [];
    const isKnown = source.pattern.fields.some((field) => field.name === name);
    return isKnown ? (
      <Filterable search={search} field={name} values={values} />
    ) : (
      <bdi>{values.join(', ')}</bdi>
    );
  }

  return (
    <>
      <tr>
        <th scope="row">
          <button
            type="button"
            className="disclosure"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            <Time hit={hit} />
          </button>
        </th>
        {source.columns.map((name) => (
          <td key={name}>{valueOf(name)}</td>
        ))}
      </tr>
      {isOpen && (
        <tr className="document-fields">
          <td colSpan={source.columns.length + 1}>
            <button
              type="button"
              className="control"
              aria-haspopup="dialog"
              onClick={onShowSurrounding}
            >
              Surrounding documents
            </button>
            <dl>
              {[...fields.keys()].sort().map((name) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{valueOf(name)}</dd>
                </div>
              ))}
            </dl>
          </td>
        </tr>
      )}
    </>
  );
}
