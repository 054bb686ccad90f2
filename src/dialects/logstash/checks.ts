import { Flag, type Node, wordSibling } from '../../syntax/node.js';
import type { BuiltIn, Reporter } from '../dialect.js';
import { type DocPlace, list } from '../dialect.js';
import { onlyOnce } from '../only-once.js';

/** The settings that each plugin's documentation marks as required, and that have no default. `|` parts alternatives. */
const REQUIRED: Record<string, Record<string, string>> = {
  input: {
    beats: 'port',
    dead_letter_queue: 'path',
    elastic_agent: 'port',
    exec: 'command',
    file: 'path',
    graphite: 'port',
    http_poller: 'urls schedule|interval',
    imap: 'host user password',
    jdbc: 'jdbc_connection_string jdbc_driver_class jdbc_user statement|statement_filepath',
    kinesis: 'kinesis_stream_name',
    lumberjack: 'port ssl_certificate ssl_key',
    pipe: 'command',
    pipeline: 'address',
    rabbitmq: 'host',
    s3: 'bucket',
    sqs: 'queue',
    tcp: 'port',
    udp: 'port',
    unix: 'path',
  },
  filter: {
    aggregate: 'code task_id',
    elapsed: 'start_tag end_tag unique_id_field',
    geoip: 'source',
    http: 'url',
    jdbc_streaming: 'jdbc_connection_string jdbc_driver_class statement target',
    json: 'source',
    ruby: 'code|path',
    throttle: 'key',
    translate: 'source|field',
    truncate: 'length_bytes',
    useragent: 'source',
    uuid: 'target',
    xml: 'source',
  },
  output: {
    csv: 'fields path',
    email: 'to',
    exec: 'command',
    file: 'path',
    gelf: 'host',
    http: 'url http_method',
    kafka: 'topic_id',
    lumberjack: 'hosts port ssl_certificate',
    mongodb: 'collection database uri',
    pipe: 'command',
    pipeline: 'send_to',
    rabbitmq: 'exchange exchange_type host',
    s3: 'bucket',
    sqs: 'queue',
    syslog: 'host port',
    tcp: 'host port',
    udp: 'host port',
  },
  codec: { multiline: 'pattern what', avro: 'schema_uri', protobuf: 'class_name' },
};

export function isBranch(node: Node | undefined): boolean {
  return node?.type === 'block' && !node.has(Flag.Assigned) && (node.name === 'if' || node.name === 'else');
}

/** Visits what stands directly in a section or in one of its branches, the branches too. */
export function eachStep(root: DocPlace, visit: (step: DocPlace, section: string) => void): void {
  const descend = (block: DocPlace, section: string): void => {
    for (const step of block.children()) {
      visit(step, section);
      if (isBranch(step.node)) descend(step, section);
    }
  };
  for (const block of root.children())
    if (/^(?:input|filter|output)$/.test(block.node.name)) descend(block, block.node.name);
}

function missingSettings(root: DocPlace, report: Reporter): void {
  const check = (place: DocPlace, section: string, plugin: string): void => {
    if (!Object.hasOwn(REQUIRED[section], plugin)) return;
    const has = (name: string): boolean => place.node.children.some((child) => child.name === name);
    for (const names of list(REQUIRED[section][plugin]).map((words) => words.split('|')))
      if (!names.some(has)) report(place, { plugin, section, setting: names[0] }, !place.doc.template);
  };
  eachStep(root, (step, section) => {
    if (step.node.type !== 'block' || isBranch(step.node)) return;
    check(step, section, step.node.name);
    for (const child of step.children())
      if (child.node.name === 'codec' && child.node.type === 'block') check(child, 'codec', child.node.words[1] ?? '');
  });
}

function strayElses(root: DocPlace, report: Reporter): void {
  eachStep(root, (step) => {
    const before = isBranch(step.node) && step.node.name === 'else' ? wordSibling(step.node, -1) : step.node;
    if (before !== step.node && !(before && isBranch(before) && before.words.includes('if')))
      report(step, {}, !step.doc.template);
  });
}

/** A codec has its name in its head, and a list has no keys. */
function hashKey({ node, doc }: DocPlace): string | undefined {
  const { parent } = node;
  const isHash = parent?.has(Flag.Assigned) && !parent.has(Flag.List) && parent.words.length === 1;
  if (!isHash || doc.template?.inWord.test(node.name)) return undefined;
  // Keys are compared as they are written, quotes included.
  return /["']/.test(doc.text[node.start]) ? doc.text[node.start] + node.name + doc.text[node.start] : node.name;
}

export const logstashChecks: Record<string, BuiltIn> = {
  'logstash-missing-setting': { config: missingSettings },
  'logstash-stray-else': { config: strayElses },
  'logstash-duplicate-key': onlyOnce(hashKey),
};
