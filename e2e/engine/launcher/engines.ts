/** A module that Elasticsearch 8 and later load from a folder of its own. */
export interface Module {
  name: string;
  className: string;
  /** Matches the start of the names of its jars. */
  jars: RegExp;
  /** The module whose jars it can see. That one is listed first. */
  extends?: string;
}

/** How to run one version of an engine. Its jars are listed in `nodes/NAME/pom.xml`. */
export interface EngineKind {
  name: string;
  /** The oldest JDK that it runs on. */
  java: number;
  /** Its main class, in `nodes`. */
  launcher: string;
  settings?: Record<string, unknown>;
  modules?: Module[];
}

const netty = (jars: RegExp): Module => ({
  name: 'transport-netty4',
  className: 'org.elasticsearch.transport.netty4.Netty4Plugin',
  jars,
});

const kql: Module = {
  name: 'x-pack-kql',
  className: 'org.elasticsearch.xpack.kql.KqlPlugin',
  jars: /^(x-pack-kql|antlr4)/,
};

/** The engines that the launcher can start. */
const ENGINES: readonly EngineKind[] = [
  { name: 'opensearch-2', java: 17, launcher: 'OpenSearch2.java' },
  { name: 'opensearch-3', java: 21, launcher: 'OpenSearch3.java' },
  { name: 'elasticsearch-7', java: 17, launcher: 'Elasticsearch7.java' },
  {
    name: 'elasticsearch-8',
    java: 17,
    launcher: 'ModularElasticsearch.java',
    settings: { 'xpack.security.enabled': false, 'xpack.ml.enabled': false },
    modules: [
      netty(/^(transport-netty4|netty-)/),
      {
        name: 'x-pack-core',
        className: 'org.elasticsearch.xpack.core.XPackPlugin',
        jars: /^(x-pack-(core|template)|http|commons-|log4j-(1\.2|slf4j)|unboundid|slf4j-api)/,
      },
      {
        name: 'x-pack-esql-core',
        className: 'org.elasticsearch.xpack.esql.core.plugin.EsqlCorePlugin',
        jars: /^(x-pack-esql-core|antlr4|x-pack-mapper-version)/,
        extends: 'x-pack-core',
      },
      {
        name: 'x-pack-esql',
        className: 'org.elasticsearch.xpack.esql.plugin.EsqlPlugin',
        jars: /^(x-pack-(esql|kql)|lucene-spatial3d|elasticsearch-dissect|arrow|jackson-|checker-qual|flatbuffers|slf4j-nop)/,
        extends: 'x-pack-esql-core',
      },
      {
        name: 'mapper-version',
        className: 'org.elasticsearch.xpack.versionfield.VersionFieldPlugin',
        jars: /^x-pack-mapper-version/,
        extends: 'x-pack-core',
      },
      { ...kql, extends: 'x-pack-core' },
    ],
  },
  {
    name: 'elasticsearch-9',
    java: 21,
    launcher: 'ModularElasticsearch.java',
    modules: [netty(/^(transport-netty4|netty-|elasticsearch-ssl-config)/), kql],
  },
];

/** A name without a version means the oldest. */
const ALIASES = new Map([
  ['opensearch', 'opensearch-2'],
  ['elasticsearch', 'elasticsearch-7'],
]);

/** The engine that a value of `ENGINE` names. */
export function engineNamed(given: string): EngineKind {
  const name = ALIASES.get(given) ?? given;
  const engine = ENGINES.find((engine) => engine.name === name);
  if (engine) return engine;
  const names = [...ENGINES.map((engine) => engine.name), ...ALIASES.keys()];
  throw new Error(`ENGINE is "${given}", and must be one of ${names.join(', ')}.`);
}
