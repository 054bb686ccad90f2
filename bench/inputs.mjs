// Generates the benchmark's inputs. They are the same on every run.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** Writes a git repository that holds `files` and a config with these `rules`. */
export function repository(directory, files, config) {
  for (const [name, text] of files) {
    fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    fs.writeFileSync(path.join(directory, name), text);
  }
  fs.writeFileSync(path.join(directory, '.bracelint.yml'), config);
  execFileSync('git', ['init', '--quiet'], { cwd: directory });
  return directory;
}

const variable = (id, described) => `variable "setting_${id}" {
${described ? `  description = "Controls how part ${id} of the service behaves under load"\n` : ''}  type        = ${id % 3 ? 'string' : 'map(object({ size = number, zones = list(string) }))'}
  default     = ${id % 3 ? `"value-${id}"` : '{}'}
}

`;

const resource = (id) => `# The workers of pool ${id}. Their { braces } in a comment do not count.
resource "aws_instance" "worker_${id}" {
  count         = var.enabled ? length(var.zones) : 0
  ami           = data.aws_ami.base.id
  instance_type = lookup(var.sizes, "worker", "t3.small")
  subnet_id     = element(module.network.private_subnets, count.index)
  user_data     = <<-SCRIPT
    #!/bin/sh
    echo "pool ${id} of \${var.environment}" > /etc/motd
  SCRIPT

  root_block_device {
    volume_size = ${20 + (id % 50)}
    encrypted   = true
  }

  tags = {
    Name  = "\${var.name}-worker-${id}"
    Zones = join(",", [for zone in var.zones : upper(zone)])
  }
}

output "worker_${id}_addresses" {
  description = "Private addresses of pool ${id}"
  value       = aws_instance.worker_${id}[*].private_ip
}

`;

/** About 6 kB for each 5 `parts`. One variable in 25 has no description. */
export function terraformFile(seed, parts = 5) {
  return times(parts, (part) => {
    const id = seed * parts + part;
    return times(3, (index) => variable(id * 3 + index, (id * 3 + index) % 25 !== 0)) + resource(id);
  });
}

export function* terraformFiles(count) {
  for (let index = 0; index < count; index++)
    yield [`modules/m${index >> 2}/part${index % 4}.tf`, terraformFile(index)];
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
