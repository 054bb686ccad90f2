// Generates the benchmark's inputs. They are the same on every run.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** Writes a git repository that holds `files` and a config with these `rules`. */
export function repository(directory, files, config) {
  for (const [name, text] of files) {
    fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    fs.writeFileSync(path.join(directory, name), text);
  }
  fs.writeFileSync(path.join(directory, '.bracelint.yml'), config);
  execFileSync('git', ['init', '--quiet'], { cwd: directory });
  execFileSync('git', ['add', '--all', '--force'], { cwd: directory });
  return directory;
}

/** 100 lines. */
export function nginxFile() {
  const location = (id) => `        location /app${id}/ {
            proxy_pass http://app;
            proxy_set_header Host $host;
            proxy_read_timeout ${id + 5}s;
        }

`;
  return `events {
    worker_connections 1024;
}

http {
    upstream app {
        server 127.0.0.1:9000;
    }

    server {
        listen 443 ssl;
        server_name shop.example.com;
        ssl_certificate /etc/ssl/shop.pem;
        ssl_certificate_key /etc/ssl/shop.key;
${times(14, location)}    }
}
`;
}

/** Four objects for each of `groups`: a node, a pool in use, its virtual server, and a pool that nothing uses. */
export function bigipFile(groups) {
  const pool = (name, address) => `ltm pool /Common/${name} {
    members {
        /Common/${address}:80 {
            address ${address}
        }
    }
    monitor /Common/http
}
`;
  return times(groups, (id) => {
    const address = `10.${id >> 16}.${(id >> 8) & 255}.${id & 255}`;
    return `ltm node /Common/${address} {
    address ${address}
}
${pool(`live_${id}`, address)}${pool(`spare_${id}`, address)}ltm virtual /Common/vs_${id} {
    destination /Common/${address}:443
    pool /Common/live_${id}
    profiles {
        /Common/tcp { }
    }
}
`;
  });
}

export const DESCRIBED = `rules:
  described: { dialect: hcl, in: ^ variable, require: description }
`;

/** That rule and 199 more of the usual kinds, which find nothing. */
export const MANY_RULES =
  DESCRIBED +
  times(199, (id) => {
    const kinds = [
      `forbid: resource aws_retired_${id}`,
      `in: resource aws_service_${id}, require: encrypted true`,
      `forbid: resource aws_instance > legacy_flag_${id} true`,
      `forbid: 'module { source */retired-${id} }'`,
      `code: '\\bretired_function_${id}\\('`,
    ];
    return `  rule-${id}: { ${kinds[id % kinds.length]} }\n`;
  });

export const AST_GREP_RULE = `id: described
language: hcl
rule:
  kind: block
  inside: { kind: body, inside: { kind: config_file } }
  has: { kind: identifier, nthChild: 1, regex: ^variable$ }
  not:
    has:
      kind: body
      has: { kind: attribute, has: { kind: identifier, nthChild: 1, regex: ^description$ } }
`;

const deployment = (id) => `apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker-${id}
  labels: { app: worker-${id}, tier: back }
spec:
  replicas: ${id % 7}
  template:
    spec:
      containers:
        - name: worker
          image: "example/worker:1.${id}"
          resources: {}
          env:
${Array.from({ length: 24 }, (_, index) => `            - name: SETTING_${index}\n              value: "${id * index}"\n`).join('')}`;

const YAML_EXTRAS = [
  '',
  '          args: ["--queue", "{{ .Values.queue }}"]\n',
  '          command:\n            - sh\n            - |\n              until nc -z db 5432; do sleep 1; done\n              exec worker\n',
  '---\nkind: ConfigMap\ndata:\n  settings.json: |\n    {\n      "level": "info"\n    }\n',
];

/** Manifests that embed no config. One in four has a script, and one in four some JSON. */
export function yamlFiles(count) {
  return Array.from({ length: count }, (_, id) => [
    `apps/${id % 100}/worker-${id}.yaml`,
    deployment(id) + YAML_EXTRAS[id % YAML_EXTRAS.length],
  ]);
}
