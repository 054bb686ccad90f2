import { setFailed } from '@actions/core';
import { causeOf } from '../errors.js';

// @actions/github reads the event's file as it loads. Loading it here keeps a fault in that file from being a crash.
import('./run.js').then(({ run }) => run()).catch((error: unknown) => setFailed(causeOf(error)));
