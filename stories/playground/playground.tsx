import type { QueryBarProps } from 'kql-query-bar';
import { useId, useState, type DragEvent, type ReactElement } from 'react';
import { ecsPattern } from '../data/ecs.js';
import { clusterSource } from './data/cluster-source.js';
import { fileSource } from './data/file-source.js';
import { sampleSource } from './data/sample-source.js';
import './playground.css';
import { ClusterForm, FileForm } from './source-forms.js';
import { useSource } from './use-source.js';
import { Workspace } from './workspace.js';

const KINDS = { sample: 'Generated logs', cluster: 'Cluster', file: 'File' };
type Kind = keyof typeof KINDS;
const kinds = Object.keys(KINDS) as Kind[];

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files');

/** The bar over generated logs, a cluster or a file. Its props go to the bar. */
export function Playground(barProps: QueryBarProps): ReactElement {
  const group = useId();
  const [chosen, setChosen] = useState<Kind>('sample');
  const [isDragging, setDragging] = useState(false);
  const [sample] = useState(sampleSource);
  const [cluster, loadCluster] = useSource();
  const [file, loadFile] = useSource();
  const sources = { sample, cluster: cluster.source, file: file.source };

  function open(picked: File): void {
    setChosen('file');
    void loadFile((signal, onProgress) => fileSource(picked, signal, onProgress));
  }

  const forms = {
    sample: (
      <p className="playground-note">
        The {ecsPattern.fields.length.toLocaleString('en')} fields of the Elastic Common Schema,
        over a week of generated web logs.
      </p>
    ),
    cluster: (
      <ClusterForm
        state={cluster}
        onConnect={(url, index) => loadCluster(() => clusterSource(url, index))}
      />
    ),
    file: <FileForm state={file} onPick={open} />,
  };

  return (
    <div
      className="playground"
      data-dragging={isDragging || undefined}
      onDragOver={(event) => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        setDragging(true);
      }}
      onDragLeave={() => setDragging(false)}
      // In the capture phase, or the editor would insert the file's text as a query.
      onDropCapture={(event) => {
        const [dropped] = event.dataTransfer.files;
        setDragging(false);
        if (!dropped) return;
        event.preventDefault();
        event.stopPropagation();
        open(dropped);
      }}
    >
      <header className="playground-header">
        <h2>kql-query-bar</h2>
        <p>KQL and Lucene: highlighted, checked and completed</p>
        <div className="playground-sources" role="radiogroup" aria-label="Data source">
          {kinds.map((kind) => (
            <label key={kind}>
              <input
                type="radio"
                name={group}
                checked={kind === chosen}
                onChange={() => setChosen(kind)}
              />
              {KINDS[kind]}
            </label>
          ))}
        </div>
      </header>
      {kinds.map((kind) => (
        // Hidden and not removed, so that each keeps what was typed in it.
        <div key={kind} className="playground-panel" hidden={kind !== chosen}>
          {forms[kind]}
          {sources[kind] && (
            <Workspace source={sources[kind]} barProps={barProps} keepsUrl={kind === 'sample'} />
          )}
        </div>
      ))}
    </div>
  );
}
