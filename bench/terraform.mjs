// Terraform in the proportions of real repositories: modules of a few files, 3 kB a file, a tenth of it variables.
import { times } from './inputs.mjs';

const HEADER = `/**
 * This module is owned by the platform team. Changes need a review, and a plan against the staging account.
 * Their { braces } and "quotes" in a comment do not count.
 */

`;

const TYPES = [
  ['string', (id) => `"value-${id}"`],
  ['list(string)', () => '["eu-west-2a", "eu-west-2b"]'],
  ['bool', () => 'false'],
  [
    `map(object({
    size  = optional(number, 20)
    zones = list(string)
  }))`,
    () => '{}',
  ],
];

/** One in 25 has no description. */
function variable(id) {
  const [type, value] = TYPES[id % TYPES.length];
  return `variable "setting_${id}" {
${id % 25 ? `  description = "Controls how part ${id} of the service behaves under load"\n` : ''}  type        = ${type}
  default     = ${value(id)}
}

`;
}

const instance = (id, setting) => `# The workers of pool ${id}.
resource "aws_instance" "worker_${id}" {
  #checkov:skip=CKV_AWS_126: Detailed monitoring is turned on for the whole account
  count                  = ${setting} != "" ? length(local.zones) : 0
  ami                    = "ami-0a1b2c3d4e5f${id}"
  instance_type          = lookup(local.sizes, terraform.workspace, "t3.small")
  availability_zone      = element(local.zones, count.index)
  vpc_security_group_ids = [aws_security_group.worker_${id}.id]

  root_block_device {
    volume_size = ${20 + (id % 50)}
    encrypted   = true
  }

  tags = merge(local.tags, {
    Name  = lower(format("%s-%s-worker-${id}", local.name, terraform.workspace))
    Zones = join(",", [for zone in local.zones : upper(zone) if !contains(["eu-west-2c"], zone)])
  })
}

resource "aws_security_group" "worker_${id}" {
  name        = "\${local.name}-\${terraform.workspace}-worker-${id}"
  description = "Lets the load balancer reach the workers of pool ${id}"

  dynamic "ingress" {
    for_each = { for port in [443, 8443] : tostring(port) => port }
    content {
      from_port   = ingress.value
      to_port     = ingress.value
      protocol    = "tcp"
      cidr_blocks = ["10.${id % 250}.0.0/16", "10.251.0.0/20"] # The second is the office
    }
  }
}

`;

const POLICIES = [
  (id) => `jsonencode({
    Version = "2012-10-17"
    Statement = [
      {
        Effect   = "Allow"
        Action   = ["s3:GetObject", "s3:ListBucket"]
        Resource = ["arn:aws:s3:::\${local.name}-${id}", "arn:aws:s3:::\${local.name}-${id}/*"]
      },
    ]
  })`,
  (id) => `<<-POLICY
    {
      "Version": "2012-10-17",
      "Statement": [{ "Effect": "Allow", "Action": "sqs:*", "Resource": "arn:aws:sqs:*:*:\${local.name}-${id}" }]
    }
  POLICY`,
];

const policy = (id) => `resource "aws_iam_policy" "worker_${id}" {
  name   = "\${local.name}-worker-${id}"
  policy = ${POLICIES[Number(id % 30 === 0)](id)}
}

`;

const locals = (id) => `locals {
  name  = "service-${id}"
  zones = ["eu-west-2a", "eu-west-2b", "eu-west-2c"]
  sizes = { production = "m6i.large", staging = "t3.medium" }
  tags  = { Owner = "platform", Service = local.name }

  user_data = <<-SCRIPT
    #!/bin/sh
    echo "\${local.name} in \${terraform.workspace}" > /etc/motd
  SCRIPT
}

`;

const output = (id) => `output "worker_${id}_addresses" {
  description = "Private addresses of pool ${id}"
  value       = aws_instance.worker_${id}[*].private_ip
}

`;

const VERSIONS = `terraform {
  required_version = "~> 1.0"
  required_providers {
    aws = {
      source  = "hashicorp/aws"
      version = "~> 6.0"
    }
  }
}
`;

export const FILES_A_MODULE = 5;
const VARIABLES_A_MODULE = 10;
/** How many variables have no description, for each file. */
export const UNDESCRIBED_A_FILE = VARIABLES_A_MODULE / 25 / FILES_A_MODULE;

/** The files of one module, 15 kB in all. */
export function moduleFiles(id) {
  const pools = (make) => times(7, (pool) => make(id * 7 + pool, `var.setting_${id * VARIABLES_A_MODULE}`));
  return Object.entries({
    'main.tf': HEADER + locals(id) + pools(instance),
    'iam.tf': HEADER + pools(policy),
    'variables.tf': HEADER + times(VARIABLES_A_MODULE, (index) => variable(id * VARIABLES_A_MODULE + index)),
    'outputs.tf': pools(output),
    'versions.tf': VERSIONS,
  });
}

export function* terraformFiles(count) {
  for (let id = 0; id < count / FILES_A_MODULE; id++)
    for (const [name, text] of moduleFiles(id)) yield [`modules/m${id}/${name}`, text];
}

/** Some modules in one file. */
export const terraformFile = (modules) => times(modules, (id) => times(3, (index) => moduleFiles(id)[index][1]));
