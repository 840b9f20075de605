import { type HTMLAttributes, type ReactElement, type RefObject } from 'react';
import * as token from '../../codemirror/tokens.js';
import { useIsServerRender, useStyles } from '../query-bar/use-styles.js';
import type { PartProps } from './part-props.js';

const baseStyles = (): string => `
.kql-part{color:${token.text};font-family:${token.font};font-size:${token.fontSize};line-height:1.4}
.kql-part,.kql-part *{box-sizing:border-box}
${token.schemeByClass('.kql-part')}
.kql-part[data-theme=light]{color-scheme:light}
.kql-part[data-theme=dark]{color-scheme:dark}
.kql-part[data-theme=auto]{color-scheme:light dark}
.kql-part:focus-visible,.kql-part :focus-visible{outline:2px solid ${token.accent};outline-offset:1px}
.kql-part-icon{flex:none;fill:none;stroke:currentColor;stroke-width:1.4;stroke-linecap:round;stroke-linejoin:round}
.kql-part-tool,.kql-part-link{display:inline-flex;flex:none;align-items:center;justify-content:center;min-width:26px;min-height:26px;margin:0;padding:0;border:0;border-radius:calc(${token.radius} - 2px);background:none;color:${token.muted};font:inherit;cursor:pointer}
.kql-part-link{padding:0 8px;color:${token.accent};font-weight:500}
.kql-part-tool:enabled:hover,.kql-part-link:enabled:hover{background:${token.surface}}
.kql-part-tool[aria-pressed=true]{background:${token.selected};color:${token.accent};box-shadow:inset 0 0 0 1px}
.kql-part-button{display:inline-flex;align-items:center;justify-content:center;gap:6px;min-height:36px;margin:0;padding:4px 12px;border:1px solid ${token.border};border-radius:${token.radius};background:${token.background};color:${token.text};font:inherit;font-weight:500;cursor:pointer}
.kql-part-button:enabled:hover{background:${token.surface}}
.kql-part-button[data-primary]:enabled{border-color:${token.accent};background:${token.accent};color:${token.onAccent}}
.kql-part button:disabled{opacity:.55;cursor:not-allowed}
.kql-part-unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap}
@media (pointer:coarse){.kql-part-tool,.kql-part-link{min-width:36px;min-height:36px}.kql-part-button{min-height:44px}}
@media (forced-colors:active){.kql-part-tool[aria-pressed=true]{border:2px solid Highlight}}`;

interface PartRootProps extends HTMLAttributes<HTMLDivElement> {
  /** The class of the part. */
  name: string;
  /** Gives the part's own style sheet. */
  styles: () => string;
  /** The props that the host gave the part. */
  given: PartProps<object>;
  rootRef: RefObject<HTMLDivElement | null>;
}

/** The root element of a part, which brings its styles and takes its theme. */
export function PartRoot({
  name,
  styles,
  given,
  rootRef,
  children,
  ...attributes
}: PartRootProps): ReactElement {
  const { theme, className, nonce } = given;
  const isServerRender = useIsServerRender();
  useStyles(styles(), rootRef, nonce);
  useStyles(baseStyles(), rootRef, nonce);
  return (
    <div
      ref={rootRef}
      className={`kql-part ${name} ${className ?? ''}`.trim()}
      data-theme={theme}
      {...attributes}
    >
      {isServerRender && (
        <style
          nonce={nonce}
          dangerouslySetInnerHTML={{ __html: baseStyles() + styles() }}
          suppressHydrationWarning
        />
      )}
      {children}
    </div>
  );
}
