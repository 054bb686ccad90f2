import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);
var __getOwnPropNames = Object.getOwnPropertyNames;
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});
var __commonJS = (cb, mod) => function __require2() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};

// node_modules/braces/lib/utils.js
var require_utils = __commonJS({
  "node_modules/braces/lib/utils.js"(exports) {
    "use strict";
    exports.isInteger = (num) => {
      if (typeof num === "number") {
        return Number.isInteger(num);
      }
      if (typeof num === "string" && num.trim() !== "") {
        return Number.isInteger(Number(num));
      }
      return false;
    };
    exports.find = (node, type) => node.nodes.find((node2) => node2.type === type);
    exports.exceedsLimit = (min, max, step = 1, limit) => {
      if (limit === false) return false;
      if (!exports.isInteger(min) || !exports.isInteger(max)) return false;
      return (Number(max) - Number(min)) / Number(step) >= limit;
    };
    exports.escapeNode = (block, n = 0, type) => {
      const node = block.nodes[n];
      if (!node) return;
      if (type && node.type === type || node.type === "open" || node.type === "close") {
        if (node.escaped !== true) {
          node.value = "\\" + node.value;
          node.escaped = true;
        }
      }
    };
    exports.encloseBrace = (node) => {
      if (node.type !== "brace") return false;
      if (node.commas >> 0 + node.ranges >> 0 === 0) {
        node.invalid = true;
        return true;
      }
      return false;
    };
    exports.isInvalidBrace = (block) => {
      if (block.type !== "brace") return false;
      if (block.invalid === true || block.dollar) return true;
      if (block.commas >> 0 + block.ranges >> 0 === 0) {
        block.invalid = true;
        return true;
      }
      if (block.open !== true || block.close !== true) {
        block.invalid = true;
        return true;
      }
      return false;
    };
    exports.isOpenOrClose = (node) => {
      if (node.type === "open" || node.type === "close") {
        return true;
      }
      return node.open === true || node.close === true;
    };
    exports.reduce = (nodes) => nodes.reduce((acc, node) => {
      if (node.type === "text") acc.push(node.value);
      if (node.type === "range") node.type = "text";
      return acc;
    }, []);
    exports.flatten = (...args) => {
      const result = [];
      const flat = (arr) => {
        for (let i = 0; i < arr.length; i++) {
          const ele = arr[i];
          if (Array.isArray(ele)) {
            flat(ele);
            continue;
          }
          if (ele !== void 0) {
            result.push(ele);
          }
        }
        return result;
      };
      flat(args);
      return result;
    };
  }
});

// node_modules/braces/lib/stringify.js
var require_stringify = __commonJS({
  "node_modules/braces/lib/stringify.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    module.exports = (ast, options = {}) => {
      const stringify5 = (node, parent = {}) => {
        const invalidBlock = options.escapeInvalid && utils.isInvalidBrace(parent);
        const invalidNode = node.invalid === true && options.escapeInvalid === true;
        let output = "";
        if (node.value) {
          if ((invalidBlock || invalidNode) && utils.isOpenOrClose(node)) {
            return "\\" + node.value;
          }
          return node.value;
        }
        if (node.value) {
          return node.value;
        }
        if (node.nodes) {
          for (const child of node.nodes) {
            output += stringify5(child);
          }
        }
        return output;
      };
      return stringify5(ast);
    };
  }
});

// node_modules/is-number/index.js
var require_is_number = __commonJS({
  "node_modules/is-number/index.js"(exports, module) {
    "use strict";
    module.exports = function(num) {
      if (typeof num === "number") {
        return num - num === 0;
      }
      if (typeof num === "string" && num.trim() !== "") {
        return Number.isFinite ? Number.isFinite(+num) : isFinite(+num);
      }
      return false;
    };
  }
});

// node_modules/to-regex-range/index.js
var require_to_regex_range = __commonJS({
  "node_modules/to-regex-range/index.js"(exports, module) {
    "use strict";
    var isNumber = require_is_number();
    var toRegexRange = (min, max, options) => {
      if (isNumber(min) === false) {
        throw new TypeError("toRegexRange: expected the first argument to be a number");
      }
      if (max === void 0 || min === max) {
        return String(min);
      }
      if (isNumber(max) === false) {
        throw new TypeError("toRegexRange: expected the second argument to be a number.");
      }
      let opts = { relaxZeros: true, ...options };
      if (typeof opts.strictZeros === "boolean") {
        opts.relaxZeros = opts.strictZeros === false;
      }
      let relax = String(opts.relaxZeros);
      let shorthand = String(opts.shorthand);
      let capture = String(opts.capture);
      let wrap = String(opts.wrap);
      let cacheKey = min + ":" + max + "=" + relax + shorthand + capture + wrap;
      if (toRegexRange.cache.hasOwnProperty(cacheKey)) {
        return toRegexRange.cache[cacheKey].result;
      }
      let a = Math.min(min, max);
      let b = Math.max(min, max);
      if (Math.abs(a - b) === 1) {
        let result = min + "|" + max;
        if (opts.capture) {
          return `(${result})`;
        }
        if (opts.wrap === false) {
          return result;
        }
        return `(?:${result})`;
      }
      let isPadded = hasPadding(min) || hasPadding(max);
      let state = { min, max, a, b };
      let positives = [];
      let negatives = [];
      if (isPadded) {
        state.isPadded = isPadded;
        state.maxLen = String(state.max).length;
      }
      if (a < 0) {
        let newMin = b < 0 ? Math.abs(b) : 1;
        negatives = splitToPatterns(newMin, Math.abs(a), state, opts);
        a = state.a = 0;
      }
      if (b >= 0) {
        positives = splitToPatterns(a, b, state, opts);
      }
      state.negatives = negatives;
      state.positives = positives;
      state.result = collatePatterns(negatives, positives, opts);
      if (opts.capture === true) {
        state.result = `(${state.result})`;
      } else if (opts.wrap !== false && positives.length + negatives.length > 1) {
        state.result = `(?:${state.result})`;
      }
      toRegexRange.cache[cacheKey] = state;
      return state.result;
    };
    function collatePatterns(neg, pos, options) {
      let onlyNegative = filterPatterns(neg, pos, "-", false, options) || [];
      let onlyPositive = filterPatterns(pos, neg, "", false, options) || [];
      let intersected = filterPatterns(neg, pos, "-?", true, options) || [];
      let subpatterns = onlyNegative.concat(intersected).concat(onlyPositive);
      return subpatterns.join("|");
    }
    function splitToRanges(min, max) {
      let nines = 1;
      let zeros = 1;
      let stop = countNines(min, nines);
      let stops = /* @__PURE__ */ new Set([max]);
      while (min <= stop && stop <= max) {
        stops.add(stop);
        nines += 1;
        stop = countNines(min, nines);
      }
      stop = countZeros(max + 1, zeros) - 1;
      while (min < stop && stop <= max) {
        stops.add(stop);
        zeros += 1;
        stop = countZeros(max + 1, zeros) - 1;
      }
      stops = [...stops];
      stops.sort(compare);
      return stops;
    }
    function rangeToPattern(start, stop, options) {
      if (start === stop) {
        return { pattern: start, count: [], digits: 0 };
      }
      let zipped = zip(start, stop);
      let digits = zipped.length;
      let pattern2 = "";
      let count = 0;
      for (let i = 0; i < digits; i++) {
        let [startDigit, stopDigit] = zipped[i];
        if (startDigit === stopDigit) {
          pattern2 += startDigit;
        } else if (startDigit !== "0" || stopDigit !== "9") {
          pattern2 += toCharacterClass(startDigit, stopDigit, options);
        } else {
          count++;
        }
      }
      if (count) {
        pattern2 += options.shorthand === true ? "\\d" : "[0-9]";
      }
      return { pattern: pattern2, count: [count], digits };
    }
    function splitToPatterns(min, max, tok, options) {
      let ranges = splitToRanges(min, max);
      let tokens = [];
      let start = min;
      let prev;
      for (let i = 0; i < ranges.length; i++) {
        let max2 = ranges[i];
        let obj = rangeToPattern(String(start), String(max2), options);
        let zeros = "";
        if (!tok.isPadded && prev && prev.pattern === obj.pattern) {
          if (prev.count.length > 1) {
            prev.count.pop();
          }
          prev.count.push(obj.count[0]);
          prev.string = prev.pattern + toQuantifier(prev.count);
          start = max2 + 1;
          continue;
        }
        if (tok.isPadded) {
          zeros = padZeros(max2, tok, options);
        }
        obj.string = zeros + obj.pattern + toQuantifier(obj.count);
        tokens.push(obj);
        start = max2 + 1;
        prev = obj;
      }
      return tokens;
    }
    function filterPatterns(arr, comparison, prefix, intersection, options) {
      let result = [];
      for (let ele of arr) {
        let { string: string2 } = ele;
        if (!intersection && !contains(comparison, "string", string2)) {
          result.push(prefix + string2);
        }
        if (intersection && contains(comparison, "string", string2)) {
          result.push(prefix + string2);
        }
      }
      return result;
    }
    function zip(a, b) {
      let arr = [];
      for (let i = 0; i < a.length; i++) arr.push([a[i], b[i]]);
      return arr;
    }
    function compare(a, b) {
      return a > b ? 1 : b > a ? -1 : 0;
    }
    function contains(arr, key, val) {
      return arr.some((ele) => ele[key] === val);
    }
    function countNines(min, len) {
      return Number(String(min).slice(0, -len) + "9".repeat(len));
    }
    function countZeros(integer, zeros) {
      return integer - integer % Math.pow(10, zeros);
    }
    function toQuantifier(digits) {
      let [start = 0, stop = ""] = digits;
      if (stop || start > 1) {
        return `{${start + (stop ? "," + stop : "")}}`;
      }
      return "";
    }
    function toCharacterClass(a, b, options) {
      return `[${a}${b - a === 1 ? "" : "-"}${b}]`;
    }
    function hasPadding(str) {
      return /^-?(0+)\d/.test(str);
    }
    function padZeros(value, tok, options) {
      if (!tok.isPadded) {
        return value;
      }
      let diff = Math.abs(tok.maxLen - String(value).length);
      let relax = options.relaxZeros !== false;
      switch (diff) {
        case 0:
          return "";
        case 1:
          return relax ? "0?" : "0";
        case 2:
          return relax ? "0{0,2}" : "00";
        default: {
          return relax ? `0{0,${diff}}` : `0{${diff}}`;
        }
      }
    }
    toRegexRange.cache = {};
    toRegexRange.clearCache = () => toRegexRange.cache = {};
    module.exports = toRegexRange;
  }
});

// node_modules/fill-range/index.js
var require_fill_range = __commonJS({
  "node_modules/fill-range/index.js"(exports, module) {
    "use strict";
    var util = __require("util");
    var toRegexRange = require_to_regex_range();
    var isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    var transform = (toNumber) => {
      return (value) => toNumber === true ? Number(value) : String(value);
    };
    var isValidValue = (value) => {
      return typeof value === "number" || typeof value === "string" && value !== "";
    };
    var isNumber = (num) => Number.isInteger(+num);
    var zeros = (input) => {
      let value = `${input}`;
      let index = -1;
      if (value[0] === "-") value = value.slice(1);
      if (value === "0") return false;
      while (value[++index] === "0") ;
      return index > 0;
    };
    var stringify5 = (start, end, options) => {
      if (typeof start === "string" || typeof end === "string") {
        return true;
      }
      return options.stringify === true;
    };
    var pad = (input, maxLength, toNumber) => {
      if (maxLength > 0) {
        let dash = input[0] === "-" ? "-" : "";
        if (dash) input = input.slice(1);
        input = dash + input.padStart(dash ? maxLength - 1 : maxLength, "0");
      }
      if (toNumber === false) {
        return String(input);
      }
      return input;
    };
    var toMaxLen = (input, maxLength) => {
      let negative = input[0] === "-" ? "-" : "";
      if (negative) {
        input = input.slice(1);
        maxLength--;
      }
      while (input.length < maxLength) input = "0" + input;
      return negative ? "-" + input : input;
    };
    var toSequence = (parts, options, maxLen) => {
      parts.negatives.sort((a, b) => a < b ? -1 : a > b ? 1 : 0);
      parts.positives.sort((a, b) => a < b ? -1 : a > b ? 1 : 0);
      let prefix = options.capture ? "" : "?:";
      let positives = "";
      let negatives = "";
      let result;
      if (parts.positives.length) {
        positives = parts.positives.map((v) => toMaxLen(String(v), maxLen)).join("|");
      }
      if (parts.negatives.length) {
        negatives = `-(${prefix}${parts.negatives.map((v) => toMaxLen(String(v), maxLen)).join("|")})`;
      }
      if (positives && negatives) {
        result = `${positives}|${negatives}`;
      } else {
        result = positives || negatives;
      }
      if (options.wrap) {
        return `(${prefix}${result})`;
      }
      return result;
    };
    var toRange = (a, b, isNumbers, options) => {
      if (isNumbers) {
        return toRegexRange(a, b, { wrap: false, ...options });
      }
      let start = String.fromCharCode(a);
      if (a === b) return start;
      let stop = String.fromCharCode(b);
      return `[${start}-${stop}]`;
    };
    var toRegex = (start, end, options) => {
      if (Array.isArray(start)) {
        let wrap = options.wrap === true;
        let prefix = options.capture ? "" : "?:";
        return wrap ? `(${prefix}${start.join("|")})` : start.join("|");
      }
      return toRegexRange(start, end, options);
    };
    var rangeError = (...args) => {
      return new RangeError("Invalid range arguments: " + util.inspect(...args));
    };
    var invalidRange = (start, end, options) => {
      if (options.strictRanges === true) throw rangeError([start, end]);
      return [];
    };
    var invalidStep = (step, options) => {
      if (options.strictRanges === true) {
        throw new TypeError(`Expected step "${step}" to be a number`);
      }
      return [];
    };
    var fillNumbers = (start, end, step = 1, options = {}) => {
      let a = Number(start);
      let b = Number(end);
      if (!Number.isInteger(a) || !Number.isInteger(b)) {
        if (options.strictRanges === true) throw rangeError([start, end]);
        return [];
      }
      if (a === 0) a = 0;
      if (b === 0) b = 0;
      let descending = a > b;
      let startString = String(start);
      let endString = String(end);
      let stepString = String(step);
      step = Math.max(Math.abs(step), 1);
      let padded = zeros(startString) || zeros(endString) || zeros(stepString);
      let maxLen = padded ? Math.max(startString.length, endString.length, stepString.length) : 0;
      let toNumber = padded === false && stringify5(start, end, options) === false;
      let format = options.transform || transform(toNumber);
      if (options.toRegex && step === 1) {
        return toRange(toMaxLen(start, maxLen), toMaxLen(end, maxLen), true, options);
      }
      let parts = { negatives: [], positives: [] };
      let push = (num) => parts[num < 0 ? "negatives" : "positives"].push(Math.abs(num));
      let range = [];
      let index = 0;
      while (descending ? a >= b : a <= b) {
        if (options.toRegex === true && step > 1) {
          push(a);
        } else {
          range.push(pad(format(a, index), maxLen, toNumber));
        }
        a = descending ? a - step : a + step;
        index++;
      }
      if (options.toRegex === true) {
        return step > 1 ? toSequence(parts, options, maxLen) : toRegex(range, null, { wrap: false, ...options });
      }
      return range;
    };
    var fillLetters = (start, end, step = 1, options = {}) => {
      if (!isNumber(start) && start.length > 1 || !isNumber(end) && end.length > 1) {
        return invalidRange(start, end, options);
      }
      let format = options.transform || ((val) => String.fromCharCode(val));
      let a = `${start}`.charCodeAt(0);
      let b = `${end}`.charCodeAt(0);
      let descending = a > b;
      let min = Math.min(a, b);
      let max = Math.max(a, b);
      if (options.toRegex && step === 1) {
        return toRange(min, max, false, options);
      }
      let range = [];
      let index = 0;
      while (descending ? a >= b : a <= b) {
        range.push(format(a, index));
        a = descending ? a - step : a + step;
        index++;
      }
      if (options.toRegex === true) {
        return toRegex(range, null, { wrap: false, options });
      }
      return range;
    };
    var fill = (start, end, step, options = {}) => {
      if (end == null && isValidValue(start)) {
        return [start];
      }
      if (!isValidValue(start) || !isValidValue(end)) {
        return invalidRange(start, end, options);
      }
      if (typeof step === "function") {
        return fill(start, end, 1, { transform: step });
      }
      if (isObject(step)) {
        return fill(start, end, 0, step);
      }
      let opts = { ...options };
      if (opts.capture === true) opts.wrap = true;
      step = step || opts.step || 1;
      if (!isNumber(step)) {
        if (step != null && !isObject(step)) return invalidStep(step, opts);
        return fill(start, end, 1, step);
      }
      if (isNumber(start) && isNumber(end)) {
        return fillNumbers(start, end, step, opts);
      }
      return fillLetters(start, end, Math.max(Math.abs(step), 1), opts);
    };
    module.exports = fill;
  }
});

// node_modules/braces/lib/compile.js
var require_compile = __commonJS({
  "node_modules/braces/lib/compile.js"(exports, module) {
    "use strict";
    var fill = require_fill_range();
    var utils = require_utils();
    var compile2 = (ast, options = {}) => {
      const walk = (node, parent = {}) => {
        const invalidBlock = utils.isInvalidBrace(parent);
        const invalidNode = node.invalid === true && options.escapeInvalid === true;
        const invalid = invalidBlock === true || invalidNode === true;
        const prefix = options.escapeInvalid === true ? "\\" : "";
        let output = "";
        if (node.isOpen === true) {
          return prefix + node.value;
        }
        if (node.isClose === true) {
          console.log("node.isClose", prefix, node.value);
          return prefix + node.value;
        }
        if (node.type === "open") {
          return invalid ? prefix + node.value : "(";
        }
        if (node.type === "close") {
          return invalid ? prefix + node.value : ")";
        }
        if (node.type === "comma") {
          return node.prev.type === "comma" ? "" : invalid ? node.value : "|";
        }
        if (node.value) {
          return node.value;
        }
        if (node.nodes && node.ranges > 0) {
          const args = utils.reduce(node.nodes);
          const range = fill(...args, { ...options, wrap: false, toRegex: true, strictZeros: true });
          if (range.length !== 0) {
            return args.length > 1 && range.length > 1 ? `(${range})` : range;
          }
        }
        if (node.nodes) {
          for (const child of node.nodes) {
            output += walk(child, node);
          }
        }
        return output;
      };
      return walk(ast);
    };
    module.exports = compile2;
  }
});

// node_modules/braces/lib/expand.js
var require_expand = __commonJS({
  "node_modules/braces/lib/expand.js"(exports, module) {
    "use strict";
    var fill = require_fill_range();
    var stringify5 = require_stringify();
    var utils = require_utils();
    var append2 = (queue = "", stash = "", enclose = false) => {
      const result = [];
      queue = [].concat(queue);
      stash = [].concat(stash);
      if (!stash.length) return queue;
      if (!queue.length) {
        return enclose ? utils.flatten(stash).map((ele) => `{${ele}}`) : stash;
      }
      for (const item of queue) {
        if (Array.isArray(item)) {
          for (const value of item) {
            result.push(append2(value, stash, enclose));
          }
        } else {
          for (let ele of stash) {
            if (enclose === true && typeof ele === "string") ele = `{${ele}}`;
            result.push(Array.isArray(ele) ? append2(item, ele, enclose) : item + ele);
          }
        }
      }
      return utils.flatten(result);
    };
    var expand = (ast, options = {}) => {
      const rangeLimit = options.rangeLimit === void 0 ? 1e3 : options.rangeLimit;
      const walk = (node, parent = {}) => {
        node.queue = [];
        let p = parent;
        let q = parent.queue;
        while (p.type !== "brace" && p.type !== "root" && p.parent) {
          p = p.parent;
          q = p.queue;
        }
        if (node.invalid || node.dollar) {
          q.push(append2(q.pop(), stringify5(node, options)));
          return;
        }
        if (node.type === "brace" && node.invalid !== true && node.nodes.length === 2) {
          q.push(append2(q.pop(), ["{}"]));
          return;
        }
        if (node.nodes && node.ranges > 0) {
          const args = utils.reduce(node.nodes);
          if (utils.exceedsLimit(...args, options.step, rangeLimit)) {
            throw new RangeError("expanded array length exceeds range limit. Use options.rangeLimit to increase or disable the limit.");
          }
          let range = fill(...args, options);
          if (range.length === 0) {
            range = stringify5(node, options);
          }
          q.push(append2(q.pop(), range));
          node.nodes = [];
          return;
        }
        const enclose = utils.encloseBrace(node);
        let queue = node.queue;
        let block = node;
        while (block.type !== "brace" && block.type !== "root" && block.parent) {
          block = block.parent;
          queue = block.queue;
        }
        for (let i = 0; i < node.nodes.length; i++) {
          const child = node.nodes[i];
          if (child.type === "comma" && node.type === "brace") {
            if (i === 1) queue.push("");
            queue.push("");
            continue;
          }
          if (child.type === "close") {
            q.push(append2(q.pop(), queue, enclose));
            continue;
          }
          if (child.value && child.type !== "open") {
            queue.push(append2(queue.pop(), child.value));
            continue;
          }
          if (child.nodes) {
            walk(child, node);
          }
        }
        return queue;
      };
      return utils.flatten(walk(ast));
    };
    module.exports = expand;
  }
});

// node_modules/braces/lib/constants.js
var require_constants = __commonJS({
  "node_modules/braces/lib/constants.js"(exports, module) {
    "use strict";
    module.exports = {
      MAX_LENGTH: 1e4,
      // Digits
      CHAR_0: "0",
      /* 0 */
      CHAR_9: "9",
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: "A",
      /* A */
      CHAR_LOWERCASE_A: "a",
      /* a */
      CHAR_UPPERCASE_Z: "Z",
      /* Z */
      CHAR_LOWERCASE_Z: "z",
      /* z */
      CHAR_LEFT_PARENTHESES: "(",
      /* ( */
      CHAR_RIGHT_PARENTHESES: ")",
      /* ) */
      CHAR_ASTERISK: "*",
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: "&",
      /* & */
      CHAR_AT: "@",
      /* @ */
      CHAR_BACKSLASH: "\\",
      /* \ */
      CHAR_BACKTICK: "`",
      /* ` */
      CHAR_CARRIAGE_RETURN: "\r",
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: "^",
      /* ^ */
      CHAR_COLON: ":",
      /* : */
      CHAR_COMMA: ",",
      /* , */
      CHAR_DOLLAR: "$",
      /* . */
      CHAR_DOT: ".",
      /* . */
      CHAR_DOUBLE_QUOTE: '"',
      /* " */
      CHAR_EQUAL: "=",
      /* = */
      CHAR_EXCLAMATION_MARK: "!",
      /* ! */
      CHAR_FORM_FEED: "\f",
      /* \f */
      CHAR_FORWARD_SLASH: "/",
      /* / */
      CHAR_HASH: "#",
      /* # */
      CHAR_HYPHEN_MINUS: "-",
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: "<",
      /* < */
      CHAR_LEFT_CURLY_BRACE: "{",
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: "[",
      /* [ */
      CHAR_LINE_FEED: "\n",
      /* \n */
      CHAR_NO_BREAK_SPACE: "\xA0",
      /* \u00A0 */
      CHAR_PERCENT: "%",
      /* % */
      CHAR_PLUS: "+",
      /* + */
      CHAR_QUESTION_MARK: "?",
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: ">",
      /* > */
      CHAR_RIGHT_CURLY_BRACE: "}",
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: "]",
      /* ] */
      CHAR_SEMICOLON: ";",
      /* ; */
      CHAR_SINGLE_QUOTE: "'",
      /* ' */
      CHAR_SPACE: " ",
      /*   */
      CHAR_TAB: "	",
      /* \t */
      CHAR_UNDERSCORE: "_",
      /* _ */
      CHAR_VERTICAL_LINE: "|",
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: "\uFEFF"
      /* \uFEFF */
    };
  }
});

// node_modules/braces/lib/parse.js
var require_parse = __commonJS({
  "node_modules/braces/lib/parse.js"(exports, module) {
    "use strict";
    var stringify5 = require_stringify();
    var {
      MAX_LENGTH,
      CHAR_BACKSLASH,
      /* \ */
      CHAR_BACKTICK,
      /* ` */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_RIGHT_SQUARE_BRACKET,
      /* ] */
      CHAR_DOUBLE_QUOTE,
      /* " */
      CHAR_SINGLE_QUOTE,
      /* ' */
      CHAR_NO_BREAK_SPACE,
      CHAR_ZERO_WIDTH_NOBREAK_SPACE
    } = require_constants();
    var parse3 = (input, options = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      const opts = options || {};
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      if (input.length > max) {
        throw new SyntaxError(`Input length (${input.length}), exceeds max characters (${max})`);
      }
      const ast = { type: "root", input, nodes: [] };
      const stack = [ast];
      let block = ast;
      let prev = ast;
      let brackets = 0;
      const length = input.length;
      let index = 0;
      let depth = 0;
      let value;
      const advance = () => input[index++];
      const push = (node) => {
        if (node.type === "text" && prev.type === "dot") {
          prev.type = "text";
        }
        if (prev && prev.type === "text" && node.type === "text") {
          prev.value += node.value;
          return;
        }
        block.nodes.push(node);
        node.parent = block;
        node.prev = prev;
        prev = node;
        return node;
      };
      push({ type: "bos" });
      while (index < length) {
        block = stack[stack.length - 1];
        value = advance();
        if (value === CHAR_ZERO_WIDTH_NOBREAK_SPACE || value === CHAR_NO_BREAK_SPACE) {
          continue;
        }
        if (value === CHAR_BACKSLASH) {
          push({ type: "text", value: (options.keepEscaping ? value : "") + advance() });
          continue;
        }
        if (value === CHAR_RIGHT_SQUARE_BRACKET) {
          push({ type: "text", value: "\\" + value });
          continue;
        }
        if (value === CHAR_LEFT_SQUARE_BRACKET) {
          brackets++;
          let next;
          while (index < length && (next = advance())) {
            value += next;
            if (next === CHAR_LEFT_SQUARE_BRACKET) {
              brackets++;
              continue;
            }
            if (next === CHAR_BACKSLASH) {
              value += advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              brackets--;
              if (brackets === 0) {
                break;
              }
            }
          }
          push({ type: "text", value });
          continue;
        }
        if (value === CHAR_LEFT_PARENTHESES) {
          block = push({ type: "paren", nodes: [] });
          stack.push(block);
          push({ type: "text", value });
          continue;
        }
        if (value === CHAR_RIGHT_PARENTHESES) {
          if (block.type !== "paren") {
            push({ type: "text", value });
            continue;
          }
          block = stack.pop();
          push({ type: "text", value });
          block = stack[stack.length - 1];
          continue;
        }
        if (value === CHAR_DOUBLE_QUOTE || value === CHAR_SINGLE_QUOTE || value === CHAR_BACKTICK) {
          const open = value;
          let next;
          if (options.keepQuotes !== true) {
            value = "";
          }
          while (index < length && (next = advance())) {
            if (next === CHAR_BACKSLASH) {
              value += next + advance();
              continue;
            }
            if (next === open) {
              if (options.keepQuotes === true) value += next;
              break;
            }
            value += next;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === CHAR_LEFT_CURLY_BRACE) {
          depth++;
          const dollar2 = prev.value && prev.value.slice(-1) === "$" || block.dollar === true;
          const brace = {
            type: "brace",
            open: true,
            close: false,
            dollar: dollar2,
            depth,
            commas: 0,
            ranges: 0,
            nodes: []
          };
          block = push(brace);
          stack.push(block);
          push({ type: "open", value });
          continue;
        }
        if (value === CHAR_RIGHT_CURLY_BRACE) {
          if (block.type !== "brace") {
            push({ type: "text", value });
            continue;
          }
          const type = "close";
          block = stack.pop();
          block.close = true;
          push({ type, value });
          depth--;
          block = stack[stack.length - 1];
          continue;
        }
        if (value === CHAR_COMMA && depth > 0) {
          if (block.ranges > 0) {
            block.ranges = 0;
            const open = block.nodes.shift();
            block.nodes = [open, { type: "text", value: stringify5(block) }];
          }
          push({ type: "comma", value });
          block.commas++;
          continue;
        }
        if (value === CHAR_DOT && depth > 0 && block.commas === 0) {
          const siblings = block.nodes;
          if (depth === 0 || siblings.length === 0) {
            push({ type: "text", value });
            continue;
          }
          if (prev.type === "dot") {
            block.range = [];
            prev.value += value;
            prev.type = "range";
            if (block.nodes.length !== 3 && block.nodes.length !== 5) {
              block.invalid = true;
              block.ranges = 0;
              prev.type = "text";
              continue;
            }
            block.ranges++;
            block.args = [];
            continue;
          }
          if (prev.type === "range") {
            siblings.pop();
            const before = siblings[siblings.length - 1];
            before.value += prev.value + value;
            prev = before;
            block.ranges--;
            continue;
          }
          push({ type: "dot", value });
          continue;
        }
        push({ type: "text", value });
      }
      do {
        block = stack.pop();
        if (block.type !== "root") {
          block.nodes.forEach((node) => {
            if (!node.nodes) {
              if (node.type === "open") node.isOpen = true;
              if (node.type === "close") node.isClose = true;
              if (!node.nodes) node.type = "text";
              node.invalid = true;
            }
          });
          const parent = stack[stack.length - 1];
          const index2 = parent.nodes.indexOf(block);
          parent.nodes.splice(index2, 1, ...block.nodes);
        }
      } while (stack.length > 0);
      push({ type: "eos" });
      return ast;
    };
    module.exports = parse3;
  }
});

// node_modules/braces/index.js
var require_braces = __commonJS({
  "node_modules/braces/index.js"(exports, module) {
    "use strict";
    var stringify5 = require_stringify();
    var compile2 = require_compile();
    var expand = require_expand();
    var parse3 = require_parse();
    var braces = (input, options = {}) => {
      let output = [];
      if (Array.isArray(input)) {
        for (const pattern2 of input) {
          const result = braces.create(pattern2, options);
          if (Array.isArray(result)) {
            output.push(...result);
          } else {
            output.push(result);
          }
        }
      } else {
        output = [].concat(braces.create(input, options));
      }
      if (options && options.expand === true && options.nodupes === true) {
        output = [...new Set(output)];
      }
      return output;
    };
    braces.parse = (input, options = {}) => parse3(input, options);
    braces.stringify = (input, options = {}) => {
      if (typeof input === "string") {
        return stringify5(braces.parse(input, options), options);
      }
      return stringify5(input, options);
    };
    braces.compile = (input, options = {}) => {
      if (typeof input === "string") {
        input = braces.parse(input, options);
      }
      return compile2(input, options);
    };
    braces.expand = (input, options = {}) => {
      if (typeof input === "string") {
        input = braces.parse(input, options);
      }
      let result = expand(input, options);
      if (options.noempty === true) {
        result = result.filter(Boolean);
      }
      if (options.nodupes === true) {
        result = [...new Set(result)];
      }
      return result;
    };
    braces.create = (input, options = {}) => {
      if (input === "" || input.length < 3) {
        return [input];
      }
      return options.expand !== true ? braces.compile(input, options) : braces.expand(input, options);
    };
    module.exports = braces;
  }
});

// node_modules/picomatch/lib/constants.js
var require_constants2 = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var path = __require("path");
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      SEP: path.sep,
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils2 = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var path = __require("path");
    var win32 = process.platform === "win32";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants2();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.supportsLookbehinds = () => {
      const segs = process.version.slice(1).split(".").map(Number);
      if (segs.length === 3 && segs[0] >= 9 || segs[0] === 8 && segs[1] >= 10) {
        return true;
      }
      return false;
    };
    exports.isWindows = (options) => {
      if (options && typeof options.windows === "boolean") {
        return options.windows;
      }
      return win32 === true || path.sep === "\\";
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append2 = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append2}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils2();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants2();
    var isPathSeparator = (code2) => {
      return code2 === CHAR_FORWARD_SLASH || code2 === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan2 = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob2 = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code2;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code2;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code2 = advance();
        let next;
        if (code2 === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code2 = advance();
          if (code2 === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code2 === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code2 = advance())) {
            if (code2 === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code2 === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code2 === CHAR_DOT && (code2 = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob2 = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code2 === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob2 = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code2 === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code2 === CHAR_PLUS || code2 === CHAR_AT || code2 === CHAR_ASTERISK || code2 === CHAR_QUESTION_MARK || code2 === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob2 = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code2 === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              while (eos() !== true && (code2 = advance())) {
                if (code2 === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  code2 = advance();
                  continue;
                }
                if (code2 === CHAR_RIGHT_PARENTHESES) {
                  isGlob2 = token.isGlob = true;
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code2 === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob2 = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_QUESTION_MARK) {
          isGlob2 = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob2 = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code2 === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code2 === CHAR_LEFT_PARENTHESES) {
          isGlob2 = token.isGlob = true;
          if (scanToEnd === true) {
            while (eos() !== true && (code2 = advance())) {
              if (code2 === CHAR_LEFT_PARENTHESES) {
                backslashes = token.backslashes = true;
                code2 = advance();
                continue;
              }
              if (code2 === CHAR_RIGHT_PARENTHESES) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob2 === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob2 = false;
      }
      let base = str;
      let prefix = "";
      let glob2 = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob2 === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob2 = str.slice(lastIndex);
      } else if (isGlob2 === true) {
        base = "";
        glob2 = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob2) glob2 = utils.removeBackslashes(glob2);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start,
        base,
        glob: glob2,
        isBrace,
        isBracket,
        isGlob: isGlob2,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code2)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n = prevIndex ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value = input.slice(n, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (idx !== 0 || value !== "") {
            parts.push(value);
          }
          prevIndex = i;
        }
        if (prevIndex && prevIndex + 1 < input.length) {
          const value = input.slice(prevIndex + 1);
          parts.push(value);
          if (opts.tokens) {
            tokens[tokens.length - 1].value = value;
            depth(tokens[tokens.length - 1]);
            state.maxDepth += tokens[tokens.length - 1].depth;
          }
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module.exports = scan2;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse2 = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants = require_constants2();
    var utils = require_utils2();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote4 = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote4 = quote4 === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote4 === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern2, requireEnd = true) => {
      if (pattern2[0] !== "+" && pattern2[0] !== "*" || pattern2[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote4 = 0;
      let escaped = false;
      for (let i = 1; i < pattern2.length; i++) {
        const ch = pattern2[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote4 = quote4 === 1 ? 0 : 1;
          continue;
        }
        if (quote4 === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern2.length - 1) {
              return;
            }
            return {
              type: pattern2[0],
              body: pattern2.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var getStarExtglobSequenceOutput = (pattern2) => {
      let index = 0;
      const chars = [];
      while (index < pattern2.length) {
        const match = parseRepeatedExtglob(pattern2.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var repeatedExtglobRecursion = (pattern2) => {
      let depth = 0;
      let value = pattern2.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      for (const branch of branches) {
        const safeOutput = getStarExtglobSequenceOutput(branch);
        if (safeOutput) {
          return { risky: true, safeOutput };
        }
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      return { risky: false };
    };
    var parse3 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const win32 = utils.isWindows(options);
      const PLATFORM_CHARS = constants.globChars(win32);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append2 = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate2 = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count++;
        }
        if (count % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append2(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.value += tok.value;
          prev.output = (prev.output || "") + tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input.slice(token.startIndex, state.index + 1);
        const body = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token.tokensIndex];
          open.type = "text";
          open.value = literal;
          open.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse3(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix6 = POSIX_REGEX_SOURCE[rest2];
                if (posix6) {
                  prev.value = pre + posix6;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append2({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append2({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append2({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (next === "<" && !utils.supportsLookbehinds()) {
              throw new Error("Node.js v10 or higher is required for regex lookbehinds");
            }
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate2();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && eos()) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse3.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const win32 = utils.isWindows(options);
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(win32);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse3;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var path = __require("path");
    var scan2 = require_scan();
    var parse3 = require_parse2();
    var utils = require_utils2();
    var constants = require_constants2();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch = (glob2, options, returnState = false) => {
      if (Array.isArray(glob2)) {
        const fns = glob2.map((input) => picomatch(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob2) && glob2.tokens && glob2.input;
      if (glob2 === "" || typeof glob2 !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix6 = utils.isWindows(options);
      const regex = isState ? picomatch.compileRe(glob2, options) : picomatch.makeRe(glob2, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch.test(input, regex, options, { glob: glob2, posix: posix6 });
        const result = { glob: glob2, state, regex, posix: posix6, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch.test = (input, regex, options, { glob: glob2, posix: posix6 } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix6 ? utils.toPosixSlashes : null);
      let match = input === glob2;
      let output = match && format ? format(input) : input;
      if (match === false) {
        output = format ? format(input) : input;
        match = output === glob2;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch.matchBase(input, regex, options, posix6);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch.matchBase = (input, glob2, options, posix6 = utils.isWindows(options)) => {
      const regex = glob2 instanceof RegExp ? glob2 : picomatch.makeRe(glob2, options);
      return regex.test(path.basename(input));
    };
    picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
    picomatch.parse = (pattern2, options) => {
      if (Array.isArray(pattern2)) return pattern2.map((p) => picomatch.parse(p, options));
      return parse3(pattern2, { ...options, fastpaths: false });
    };
    picomatch.scan = (input, options) => scan2(input, options);
    picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append2 = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append2}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed2 = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed2.output = parse3.fastpaths(input, options);
      }
      if (!parsed2.output) {
        parsed2 = parse3(input, options);
      }
      return picomatch.compileRe(parsed2, options, returnOutput, returnState);
    };
    picomatch.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch.constants = constants;
    module.exports = picomatch;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    module.exports = require_picomatch();
  }
});

// node_modules/micromatch/index.js
var require_micromatch = __commonJS({
  "node_modules/micromatch/index.js"(exports, module) {
    "use strict";
    var util = __require("util");
    var braces = require_braces();
    var picomatch = require_picomatch2();
    var utils = require_utils2();
    var isEmptyString = (v) => v === "" || v === "./";
    var hasBraces = (v) => {
      const index = v.indexOf("{");
      return index > -1 && v.indexOf("}", index) > -1;
    };
    var micromatch = (list2, patterns, options) => {
      patterns = [].concat(patterns);
      list2 = [].concat(list2);
      let omit = /* @__PURE__ */ new Set();
      let keep = /* @__PURE__ */ new Set();
      let items = /* @__PURE__ */ new Set();
      let negatives = 0;
      let onResult = (state) => {
        items.add(state.output);
        if (options && options.onResult) {
          options.onResult(state);
        }
      };
      for (let i = 0; i < patterns.length; i++) {
        let isMatch = picomatch(String(patterns[i]), { ...options, onResult }, true);
        let negated = isMatch.state.negated || isMatch.state.negatedExtglob;
        if (negated) negatives++;
        for (let item of list2) {
          let matched = isMatch(item, true);
          let match = negated ? !matched.isMatch : matched.isMatch;
          if (!match) continue;
          if (negated) {
            omit.add(matched.output);
          } else {
            omit.delete(matched.output);
            keep.add(matched.output);
          }
        }
      }
      let result = negatives === patterns.length ? [...items] : [...keep];
      let matches = result.filter((item) => !omit.has(item));
      if (options && matches.length === 0) {
        if (options.failglob === true) {
          throw new Error(`No matches found for "${patterns.join(", ")}"`);
        }
        if (options.nonull === true || options.nullglob === true) {
          return options.unescape ? patterns.map((p) => p.replace(/\\/g, "")) : patterns;
        }
      }
      return matches;
    };
    micromatch.match = micromatch;
    micromatch.matcher = (pattern2, options) => picomatch(pattern2, options);
    micromatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
    micromatch.any = micromatch.isMatch;
    micromatch.not = (list2, patterns, options = {}) => {
      patterns = [].concat(patterns).map(String);
      let result = /* @__PURE__ */ new Set();
      let items = [];
      let onResult = (state) => {
        if (options.onResult) options.onResult(state);
        items.push(state.output);
      };
      let matches = new Set(micromatch(list2, patterns, { ...options, onResult }));
      for (let item of items) {
        if (!matches.has(item)) {
          result.add(item);
        }
      }
      return [...result];
    };
    micromatch.contains = (str, pattern2, options) => {
      if (typeof str !== "string") {
        throw new TypeError(`Expected a string: "${util.inspect(str)}"`);
      }
      if (Array.isArray(pattern2)) {
        return pattern2.some((p) => micromatch.contains(str, p, options));
      }
      if (typeof pattern2 === "string") {
        if (isEmptyString(str) || isEmptyString(pattern2)) {
          return false;
        }
        if (str.includes(pattern2) || str.startsWith("./") && str.slice(2).includes(pattern2)) {
          return true;
        }
      }
      return micromatch.isMatch(str, pattern2, { ...options, contains: true });
    };
    micromatch.matchKeys = (obj, patterns, options) => {
      if (!utils.isObject(obj)) {
        throw new TypeError("Expected the first argument to be an object");
      }
      let keys = micromatch(Object.keys(obj), patterns, options);
      let res = {};
      for (let key of keys) res[key] = obj[key];
      return res;
    };
    micromatch.some = (list2, patterns, options) => {
      let items = [].concat(list2);
      for (let pattern2 of [].concat(patterns)) {
        let isMatch = picomatch(String(pattern2), options);
        if (items.some((item) => isMatch(item))) {
          return true;
        }
      }
      return false;
    };
    micromatch.every = (list2, patterns, options) => {
      let items = [].concat(list2);
      for (let pattern2 of [].concat(patterns)) {
        let isMatch = picomatch(String(pattern2), options);
        if (!items.every((item) => isMatch(item))) {
          return false;
        }
      }
      return true;
    };
    micromatch.all = (str, patterns, options) => {
      if (typeof str !== "string") {
        throw new TypeError(`Expected a string: "${util.inspect(str)}"`);
      }
      return [].concat(patterns).every((p) => picomatch(p, options)(str));
    };
    micromatch.capture = (glob2, input, options) => {
      let posix6 = utils.isWindows(options);
      let regex = picomatch.makeRe(String(glob2), { ...options, capture: true });
      let match = regex.exec(posix6 ? utils.toPosixSlashes(input) : input);
      if (match) {
        return match.slice(1).map((v) => v === void 0 ? "" : v);
      }
    };
    micromatch.makeRe = (...args) => picomatch.makeRe(...args);
    micromatch.scan = (...args) => picomatch.scan(...args);
    micromatch.parse = (patterns, options) => {
      let res = [];
      for (let pattern2 of [].concat(patterns || [])) {
        for (let str of braces(String(pattern2), options)) {
          res.push(picomatch.parse(str, options));
        }
      }
      return res;
    };
    micromatch.braces = (pattern2, options) => {
      if (typeof pattern2 !== "string") throw new TypeError("Expected a string");
      if (options && options.nobrace === true || !hasBraces(pattern2)) {
        return [pattern2];
      }
      return braces(pattern2, options);
    };
    micromatch.braceExpand = (pattern2, options) => {
      if (typeof pattern2 !== "string") throw new TypeError("Expected a string");
      return micromatch.braces(pattern2, { ...options, expand: true });
    };
    micromatch.hasBraces = hasBraces;
    module.exports = micromatch;
  }
});

// src/files/working-tree.ts
import fs2 from "node:fs";
import nodePath2 from "node:path";

// src/collections.ts
function addTo(map2, key, item) {
  const items = map2.get(key);
  if (items) items.push(item);
  else map2.set(key, [item]);
}
function groupBy(items, keyOf2) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) addTo(groups, keyOf2(item), item);
  return groups;
}
function cached(store, key, compute) {
  const known = store.get(key);
  if (known !== void 0 || store.has(key)) return known;
  const value = compute();
  store.set(key, value);
  return value;
}
var Partition = class {
  constructor() {
    this.parents = /* @__PURE__ */ new Map();
  }
  /** The item that stands for the whole set. */
  find(item) {
    let root = item;
    for (let parent = this.parents.get(root); parent !== void 0; parent = this.parents.get(root)) root = parent;
    for (let at2 = item; at2 !== root; ) {
      const next = this.parents.get(at2);
      this.parents.set(at2, root);
      at2 = next;
    }
    return root;
  }
  join(first, second) {
    const [a, b] = [this.find(first), this.find(second)];
    if (a !== b) this.parents.set(b, a);
  }
};

// src/syntax/faults.ts
var MAX_DEPTH = 1e3;
var ParseError = class extends Error {
  constructor(message, start, end, kind2 = "other") {
    super(message);
    this.start = start;
    this.end = end;
    this.kind = kind2;
  }
};
var LimitError = class extends Error {
};
function isOutOfStack(error) {
  return error instanceof RangeError && /stack/i.test(error.message);
}
function checkDepth(depth) {
  if (depth > MAX_DEPTH) throw new LimitError(`it is nested deeper than ${MAX_DEPTH} levels`);
}
var NEEDS_MEMORY = "it needs more memory than Node has (raise --max-old-space-size in NODE_OPTIONS)";
function chosenHeapBytes() {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const megabytes = Number(/.*--max[-_]old[-_]space[-_]size=(\d+)/s.exec(flags)?.[1]);
  return megabytes ? megabytes * 2 ** 20 : Infinity;
}
function heapBytes() {
  const heap = __require("node:v8").getHeapStatistics();
  return { allowed: Math.min(heap.heap_size_limit, chosenHeapBytes()) * 0.8, used: heap.used_heap_size };
}
function checkMemory() {
  const { allowed, used } = heapBytes();
  if (used > allowed) throw new LimitError(NEEDS_MEMORY);
}

// src/dialects/dialect.ts
function needs(parents, children, reason) {
  return ({ node, parent, stays }) => {
    if (!parents.includes(parent.name.toLowerCase()) || parent.name === "" && parent.type !== "root")
      return void 0;
    if (children.length === 0) return stays.size === 0 ? reason : void 0;
    const lastOne = children.includes(node.name.toLowerCase()) && !children.some((name) => stays.has(name));
    return lastOne ? reason : void 0;
  };
}
function anyOf(...checks) {
  return (removal) => checks.map((check4) => check4(removal)).find(Boolean);
}
function list(words) {
  return words.trim().split(/\s+/);
}

// src/syntax/chars.ts
var TAB = 9;
var LF = 10;
var CR = 13;
var DOS_END_OF_FILE = 26;
var SPACE = 32;
var OPEN_PAREN = 40;
var CLOSE_PAREN = 41;
var COMMA = 44;
var SEMICOLON = 59;
var OPEN_BRACKET = 91;
var BACKSLASH = 92;
var CLOSE_BRACKET = 93;
var OPEN_BRACE = 123;
var CLOSE_BRACE = 125;
var MASK = { value: 1, tag: 2, comment: 3 };
function isLineEnd(code2) {
  return code2 === LF || code2 === CR;
}
function isBlank(code2) {
  return code2 === SPACE || code2 === TAB || code2 === 11 || code2 === 12 || code2 === DOS_END_OF_FILE;
}
function isSpace(code2) {
  return code2 === SPACE || code2 >= TAB && code2 <= CR || code2 === DOS_END_OF_FILE;
}
function skipBlanks(text3, at2) {
  while (at2 < text3.length && isBlank(text3.charCodeAt(at2))) at2++;
  return at2;
}
function skipBlanksBack(text3, at2) {
  while (at2 > 0 && isBlank(text3.charCodeAt(at2 - 1))) at2--;
  return at2;
}
function skipSpace(text3, at2) {
  while (at2 < text3.length && isSpace(text3.charCodeAt(at2))) at2++;
  return at2;
}
function skipSpaceBack(text3, at2) {
  while (at2 > 0 && isSpace(text3.charCodeAt(at2 - 1))) at2--;
  return at2;
}
function lineEndFrom(text3, at2) {
  while (at2 < text3.length && !isLineEnd(text3.charCodeAt(at2))) at2++;
  return at2;
}
function pastLineEnd(text3, at2) {
  const code2 = text3.charCodeAt(at2);
  if (code2 === CR && text3.charCodeAt(at2 + 1) === LF) return at2 + 2;
  return isLineEnd(code2) ? at2 + 1 : at2;
}
function opensLine(text3, at2) {
  const before = skipBlanksBack(text3, at2);
  return before === 0 || isLineEnd(text3.charCodeAt(before - 1));
}
function endsLine(text3, at2) {
  const after = skipBlanks(text3, at2);
  return after === text3.length || isLineEnd(text3.charCodeAt(after));
}
function matchEnd(pattern2, text3, at2) {
  pattern2.lastIndex = at2;
  return pattern2.test(text3) ? pattern2.lastIndex : -1;
}
function escapeRegExp(text3) {
  return text3.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

// src/dialects/globs.ts
function globSource(glob2) {
  return glob2.replace(/\*\*\/|\*+|\?|\[[!^]?[^\]]+\]|\{[^{}]*,[^{}]*\}|[\s\S]/g, (token) => {
    if (token === "**/") return "(?:[^/]*/)*";
    if (token[0] === "*") return "[^/]*";
    if (token === "?") return "[^/]";
    if (token.length === 1) return escapeRegExp(token);
    if (token[0] === "[") return token.replace(/^\[!/, "[^").replaceAll("\\", "\\\\");
    return `(?:${token.slice(1, -1).split(",").map(globSource).join("|")})`;
  });
}
function pathEnding(globs2) {
  return new RegExp(`(?:^|/)(?:${globs2.map(globSource).join("|") || "(?!)"})$`);
}

// src/syntax/lexemes.ts
function unclosed(what, start, length) {
  return new ParseError(`This ${what} is never closed.`, start, start + length);
}
function toLineEnd(open, options = {}) {
  return {
    kind: "comment",
    starts: open[0],
    at: options.at,
    open,
    scan: ({ text: text3 }, start) => {
      if (!text3.startsWith(open, start)) return -1;
      return options.splices ? splicedLineEnd(text3, start) : lineEndFrom(text3, start);
    }
  };
}
function splicedLineEnd(text3, start) {
  let end = lineEndFrom(text3, start);
  while (end < text3.length && text3.charCodeAt(end - 1) === BACKSLASH) end = lineEndFrom(text3, pastLineEnd(text3, end));
  return end;
}
function between(open, close, options = {}) {
  return {
    kind: "comment",
    starts: open[0],
    at: options.at,
    open,
    close,
    scan: ({ text: text3 }, start) => {
      if (!text3.startsWith(open, start)) return -1;
      for (let at2 = start + open.length, depth = 1; at2 < text3.length; ) {
        if (text3.startsWith(close, at2)) {
          at2 += close.length;
          if (--depth === 0) return at2;
        } else if (options.nests && text3.startsWith(open, at2)) {
          at2 += open.length;
          depth++;
        } else at2++;
      }
      throw unclosed("comment", start, open.length);
    }
  };
}
function threeCommentStyles(options = {}) {
  return [toLineEnd("#", options), toLineEnd("//", options), between("/*", "*/", options)];
}
function lengthAt(candidates2, text3, at2) {
  for (const candidate of candidates2) if (text3.startsWith(candidate, at2)) return candidate.length;
  return 0;
}
function skipLiteral(text3, at2, { literals }) {
  const length = literals ? lengthAt(literals, text3, at2) : 0;
  return length > 0 ? at2 + length : -1;
}
function skipHole(scanner, piece, at2, { opens }) {
  const length = lengthAt(opens, scanner.text, at2);
  if (length === 0) return -1;
  scanner.strings.add(piece, at2);
  scanner.openHoles++;
  const end = scanner.skipBrackets(at2 + length - 1);
  scanner.openHoles--;
  scanner.holes.push({ start: at2, end });
  return end;
}
function quoted(open, options = {}) {
  const { close = open, escapes = "pairs", oneLine, interpolation: interpolation4 } = options;
  const closeCode = close.charCodeAt(0);
  const special = new Uint8Array(128);
  for (const text3 of ["\r", "\n", "\\", close, ...interpolation4?.opens ?? []]) special[text3.charCodeAt(0)] = 1;
  function scan2(scanner, start) {
    const { text: text3 } = scanner;
    if (open.length > 1 && !text3.startsWith(open, start)) return -1;
    if (options.when && !options.when(scanner, start)) return -1;
    if (options.unclosed && start < (scanner.unclosedUntil.get(lexeme) ?? 0)) return -1;
    const from = start + open.length;
    let piece = from;
    let at2 = from;
    let spansLines = false;
    let escaped = false;
    for (; at2 < text3.length; at2++) {
      const code2 = text3.charCodeAt(at2);
      if (code2 < 128 && special[code2] === 0) continue;
      if (code2 === closeCode && (close.length === 1 || text3.startsWith(close, at2))) {
        if (piece > from) scanner.strings.add(piece, at2);
        scanner.setContent(from, at2, piece > from, escaped ? close[0] : "");
        return closed(scanner, start, at2 + close.length, spansLines);
      }
      if (isLineEnd(code2)) {
        if (oneLine === true || oneLine && scanner.openHoles === 0) break;
        spansLines = true;
        continue;
      }
      const literalEnd = interpolation4 ? skipLiteral(text3, at2, interpolation4) : -1;
      const holeEnd = interpolation4 && literalEnd < 0 ? skipHole(scanner, piece, at2, interpolation4) : -1;
      if (holeEnd >= 0) piece = holeEnd;
      if (literalEnd >= 0 || holeEnd >= 0) at2 = Math.max(literalEnd, holeEnd) - 1;
      else if (code2 === BACKSLASH && escapes !== "none") {
        const hidesQuote = text3.charCodeAt(at2 + 1) === closeCode;
        escaped ||= hidesQuote;
        if (hidesQuote || escapes === "pairs") at2 = Math.max(at2 + 1, pastLineEnd(text3, at2 + 1) - 1);
      }
    }
    at2 = Math.min(at2, text3.length);
    if (!options.unclosed) throw unclosed("quote", start, open.length);
    if (options.unclosed === "line") {
      scanner.setContent(from, at2);
      return at2;
    }
    scanner.unclosedUntil.set(lexeme, at2);
    return -1;
  }
  function closed(scanner, start, end, spansLines) {
    if (spansLines && scanner.suspectQuote < 0 && matchEnd(/[^\s;,)\]}{]/y, scanner.text, end) >= 0) {
      scanner.suspectQuote = start;
    }
    if (options.followedBy && !scanner.markers && matchEnd(options.followedBy, scanner.text, end) < 0) {
      throw new ParseError("Text follows this closing quote with no space between.", end - 1, end + 1);
    }
    return end;
  }
  const lexeme = { kind: "string", starts: open[0], at: options.at, scan: scan2 };
  return lexeme;
}
function fenced(starts, open, close, kind2 = "string") {
  return {
    kind: kind2,
    starts,
    scan: (scanner, start) => {
      open.lastIndex = start;
      const match = open.exec(scanner.text);
      if (!match) return -1;
      const [from, fence] = [open.lastIndex, close(match)];
      const end = scanner.text.indexOf(fence, from);
      if (end < 0) throw unclosed(kind2, start, match[0].trimEnd().length);
      if (kind2 === "string") scanner.setContent(from, end);
      return end + fence.length;
    }
  };
}
function pattern(kind2, starts, sticky, options = {}) {
  return {
    kind: kind2,
    starts,
    at: options.at,
    scan: (scanner, start) => options.when?.(scanner, start) === false ? -1 : matchEnd(sticky, scanner.text, start)
  };
}

// src/dialects/bigip-references.ts
var OBJECTS = new Map(
  Object.entries({
    pool: "pool",
    node: "node",
    monitor: "monitor",
    profile: "profile",
    persistence: "profile",
    rule: "iRule",
    "data-group": "data group",
    class: "data group",
    snatpool: "SNAT pool",
    policy: "policy",
    vlan: "VLAN"
  })
);
var PROPERTIES = new Map(
  Object.entries({
    pool: "pool",
    pools: "pool",
    "clone-pools": "pool",
    "last-hop-pool": "pool",
    "pool-name": "pool",
    monitor: "monitor",
    profile: "profile",
    profiles: "profile",
    persist: "profile",
    "fallback-persistence": "profile",
    rule: "iRule",
    rules: "iRule",
    datagroup: "data group",
    snatpool: "SNAT pool",
    policies: "policy",
    vlan: "VLAN",
    vlans: "VLAN",
    member: "node",
    members: "node",
    node: "node"
  })
);
var NOT_REFERENCES = /* @__PURE__ */ new Set(["description", "app-service", "partition", "destination", "send", "recv"]);
var NAME = String.raw`["{]?([\w/][\w./:%-]*)`;
var COMMAND = String.raw`(?:^|[[{;])[ \t]*`;
var TCL_USES = [
  [
    "pool",
    new RegExp(
      String.raw`(?:${COMMAND}(?:use |LB::\w+ )?pool|[ \t]-pool|\[(?:active_)?(?:members|nodes)(?: -list)?)[ \t]+${NAME}`,
      "gm"
    )
  ],
  ["node", new RegExp(String.raw`${COMMAND}(?:use |LB::\w+ )?node[ \t]+${NAME}`, "gm")],
  ["SNAT pool", new RegExp(String.raw`${COMMAND}(?:use )?snatpool[ \t]+${NAME}`, "gm")],
  ["profile", new RegExp(String.raw`::profile[ \t]+${NAME}`, "g")],
  ["iRule", /\bcall[ \t]+([\w./-]+)::/g],
  ["data group", /\$::([\w./-]+)/g]
];
var CLASS_COMMAND = /\b(?:class[ \t]+\w+|matchclass|findclass)((?:\[(?:[^[\]\r\n]|\[[^[\]\r\n]*\])*\]|[^[\]\r\n;])*)/g;
var STORED = new RegExp(String.raw`${COMMAND}set[ \t]+\S+[ \t]+${NAME}`, "gm");
function headOf({ words }) {
  const modern = /^(?:ltm|gtm|net)$/.test(words[0]);
  const kind2 = words.length > (modern ? 2 : 1) ? OBJECTS.get(words[modern ? 1 : 0]) : void 0;
  return { kind: kind2, module: words[0] === "gtm" ? "gtm " : "", name: words[words.length - 1] };
}
function fullPath(object) {
  const name = object.words[object.words.length - 1];
  if (name.startsWith("/")) return name;
  return `/${object.children.find((child) => child.name === "partition")?.words[1] ?? "Common"}/${name}`;
}
function candidates(name, referrer) {
  if (name.startsWith("/")) return [name];
  const path = fullPath(referrer);
  const folders = [path.slice(0, path.lastIndexOf("/")), `/${path.split("/")[1]}`, "/Common"];
  return [...new Set(folders)].map((folder) => `${folder}/${name}`);
}
function tclUses({ node, doc }, use) {
  for (const raw of node.children) {
    if (raw.type !== "raw") continue;
    const code2 = doc.view("code").slice(raw.start, raw.end).replace(/\\(?:\r\n?|\n)/g, (splice) => " ".repeat(splice.length));
    for (const [kind2, pattern2] of TCL_USES) {
      for (const found of code2.matchAll(pattern2)) use(kind2, found[1], raw.start + found.index + found[0].length - 1);
    }
    for (const found of code2.matchAll(CLASS_COMMAND)) {
      for (const [word] of found[1].matchAll(/[\w/][\w./-]*/g)) use("data group", word, raw.start + found.index);
    }
    for (const found of code2.matchAll(STORED)) use(void 0, found[1], raw.start + found.index + found[0].length - 1);
  }
}
function propertyUses({ node, up }, object, use) {
  const { name, words } = node;
  if (NOT_REFERENCES.has(name) && words.length < 4) return;
  const listed2 = up?.node === object ? void 0 : PROPERTIES.get(up?.node.name ?? "");
  let kind2 = PROPERTIES.get(name);
  if (name === "defaults-from" || name === "defaults") kind2 = headOf(object).kind;
  else if (name === "rule" && object.words[1] === "default-node-monitor") kind2 = "monitor";
  else if (name === "pool" && up?.node.name === "source-address-translation") kind2 = "SNAT pool";
  words.forEach((word, index) => {
    const meant = kind2 ?? listed2;
    if (kind2 && index === 0) return;
    if (meant === "node") use(meant, word.replace(/:[\w-]+$|(?<=:.*)\.\w+$/, ""));
    else if (meant || word.startsWith("/")) use(meant, word);
    else if (index > 1 && PROPERTIES.has(words[index - 1])) use(PROPERTIES.get(words[index - 1]), word);
    else if (name === "data" && index === 1) use("pool", word);
  });
}
function collect(place, sink) {
  let object = place.node;
  while (object.parent?.parent) object = object.parent;
  const use = (kind2, name, offset = place.node.start) => {
    const prefix = kind2 ? `${object.name === "gtm" ? "gtm " : ""}${kind2}` : "any";
    const keys = candidates(name, object).map((path) => `${prefix} ${path}`);
    sink.use(offset, keys);
  };
  if (object !== place.node) propertyUses(place, object, use);
  else {
    const { kind: kind2, module, name } = headOf(object);
    const path = fullPath(object);
    if (kind2)
      sink.define(place, { label: `${kind2} ${name}`, keys: [`${module}${kind2} ${path}`], pinnedBy: `any ${path}` });
  }
  tclUses(place, use);
}
var bigipReferences = {
  scope: "directory",
  node: collect,
  // A device keeps each partition in a directory below the one that holds /Common.
  reachedFrom: (_definition, directory, { paths }) => {
    const below = directory ? `${directory}/partitions/` : "partitions/";
    return paths.filter((path) => path.startsWith(below)).map((path) => path.slice(0, path.lastIndexOf("/")));
  }
};

// src/dialects/tcl.ts
function quotedEnd(text3, start, limit) {
  const before = text3[start - 1];
  if (!/[\s[({]/.test(before)) return -1;
  const braced = before === "{";
  if (braced && text3[start + 1] === "}") return -1;
  for (let at2 = start + 1, commands = 0; at2 < limit; at2++) {
    const char = text3[at2];
    if (char === "\\") at2++;
    else if (char === "[" && /^[^\r\n]*\]/.test(text3.slice(at2, at2 + 300))) commands++;
    else if (char === "]" && commands > 0) commands--;
    else if (char === '"' && commands === 0) return at2 + 1;
    else if (char === "\n" || char === "\r") {
      if (braced) return -1;
      commands = 0;
    }
  }
  return -1;
}
function stockClose(text3, from, limit) {
  for (let at2 = from, depth = 1; at2 < limit; at2++) {
    if (text3[at2] === "\\") at2++;
    else if (text3[at2] === "{") depth++;
    else if (text3[at2] === "}" && --depth === 0) return at2;
  }
  return -1;
}
function deviceClose(scanner, from, limit) {
  const { text: text3 } = scanner;
  let commentEnd = 0;
  for (let at2 = from, depth = 1; at2 < limit; at2++) {
    const char = text3[at2];
    if (char === "\\") at2++;
    else if (char === "{") depth++;
    else if (char === "}" && --depth === 0) return at2;
    else if (at2 < commentEnd) continue;
    else if (char === "#" && opensLine(text3, at2)) {
      const end = Math.min(lineEndFrom(text3, at2), limit);
      scanner.comments.add(at2, end);
      at2 = end - 1;
    } else if (char === "#" && /[;{][ \t]*$/.test(text3.slice(Math.max(at2 - 80, 0), at2))) {
      commentEnd = Math.min(lineEndFrom(text3, at2), limit);
      scanner.comments.add(at2, at2 + text3.slice(at2, commentEnd).search(/[{}]|$/));
    } else if (char === '"') {
      const end = quotedEnd(text3, at2, limit);
      if (end < 0) continue;
      scanner.strings.add(at2 + 1, end - 1);
      at2 = end - 1;
    }
  }
  return -1;
}
var tclAsOnDevice = (scanner, from) => {
  const close = deviceClose(scanner, from, scanner.text.length);
  return { close, doubtful: stockClose(scanner.text, from, close + 1) !== close };
};
var tclAsStock = (scanner, from) => {
  const close = stockClose(scanner.text, from, scanner.text.length);
  return { close, doubtful: deviceClose(scanner, from, close + 1) !== close };
};

// src/dialects/bigip.ts
var TCL_OBJECT = /^(?:(?:ltm|gtm) rule|pem irule|cli script|rule|when|proc) /;
var TCL_PARTS = new Set(list("implementation presentation html-help macro"));
var NAME_LISTS = new Set(list("vlans rules servers name-servers search role-acl monitor"));
function holdsTcl({ words, name, parent }) {
  if (parent?.type === "root")
    return TCL_OBJECT.test(`${name} ${words[1] ?? ""} `) && !(name === "proc" && words.length < 2);
  return parent?.name === "definition" ? TCL_PARTS.has(name) : name === "definition" && parent?.words[1] === "icall";
}
function isListItem({ text: text3 }, { parent: block }) {
  if (!block || !NAME_LISTS.has(block.name) || block.parent?.type === "root") return false;
  return !isLineEnd(text3.charCodeAt(skipBlanks(text3, block.open + 1)));
}
var lineComment = toLineEnd("#");
function startsComment(text3, at2) {
  if (opensLine(text3, at2) || matchEnd(/#[ \t]*bracelint-/y, text3, at2) >= 0) return true;
  return /[{}]/.test(text3[skipBlanksBack(text3, at2) - 1]) && matchEnd(/[^{}"\r\n]{0,500}(?:[\r\n]|$)/y, text3, at2) >= 0;
}
function grammar(tcl) {
  return {
    comments: [
      {
        ...lineComment,
        at: "word",
        scan: (scanner, at2) => startsComment(scanner.text, at2) ? lineComment.scan(scanner, at2) : -1
      }
    ],
    strings: [quoted('"', { at: "word" })],
    escapes: true,
    splices: true,
    newline: true,
    takesLaterBrace: ({ parent }) => parent?.type === "root",
    endsAfterWord: isListItem,
    embedded: (block) => holdsTcl(block) ? tcl : void 0
  };
}
var bigip = {
  name: "bigip",
  files: ["bigip.conf", "bigip_*.conf", "*.scf", "*.irule", "*.tmconf"],
  clues: [
    /(?:ltm|gtm|net|sys|cm|apm|asm|auth|security|pem|cli|wom|wam|analytics|ilx)(?: [a-z][a-z0-9-]*){1,4}(?: [^\s{;=]+| "[^"\r\n]*")? \{(?![^{}]{0,300};[ \t]*$)/,
    /(?:virtual|pool|monitor|profile \S+|snatpool|node|self|vlan|rule|class) [^\s{;=]+ \{(?=\s*(?:destination|members?|lb method|defaults from|snat|pool|monitor|when|ip protocol|profiles|netmask|tag|screen|reset on)\b[^;=\r\n]*$)/,
    /when [A-Z]+_[A-Z_]+(?: priority \d+)? ?\{/,
    /#TMSH-VERSION/
  ],
  ...grammar(tclAsOnDevice),
  fallback: grammar(tclAsStock),
  references: bigipReferences
};

// src/dialects/references.ts
function ownedKeys(name, owners, known, unknown) {
  const found = owners.filter((owner) => owner !== void 0);
  return (found.length > 0 ? [...found, ...known] : unknown).map((owner) => `${owner}\0${name}`);
}
var owned = {
  definition: (name, ...owners) => ownedKeys(name, owners, ["*"], ["?", "*"]),
  use: (name, ...owners) => ownedKeys(name, owners, ["?"], ["*"])
};
function nameOf(key) {
  return key.slice(key.indexOf("\0") + 1);
}
function idOf(place) {
  return place && `${place.doc.path}:${place.node.start}`;
}
function defineName(sink, place, kind2, name) {
  sink.define(place, { label: `${kind2} ${name}`, keys: [`${kind2} ${name}`] });
}
function useName(sink, place, kind2, name) {
  sink.use(place.node.start, [`${kind2} ${name}`]);
}

// src/dialects/bind.ts
var SERVER_LISTS = list("primaries masters remote-servers parental-agents");
var NAMED = new Set(list("acl key tls http dnssec-policy channel view"));
var SETTINGS = new Set(
  list("options view zone logging channel key tls http dnssec-policy server controls rate-limit")
);
var SINGLE_SETTINGS = new Set(list("options zone view"));
var REPEATABLE = new Set(list("listen-on listen-on-v6 include zone key server check-names dns64 disable-algorithms"));
function kindsIn(word, index) {
  const block = word.toLowerCase();
  if (block === "category") return ["channel"];
  if (block === "keys") return ["key"];
  if (block === "inet" || block === "unix") return ["acl", "key"];
  return SERVER_LISTS.includes(block) || /^(?:also-notify|default-(?:primaries|masters))$/.test(block) ? ["primaries"] : index === 0 ? ["acl"] : [];
}
function collect2(place, sink) {
  const words = place.node.words.map((word) => word.toLowerCase().replace(/^!|\.$/g, "")).filter(Boolean);
  const [name, first] = words;
  const parent = place.up?.node.name.toLowerCase() ?? "";
  const view = idOf(place.closest((node) => node.name.toLowerCase() === "view"));
  const use = (kind3, used) => {
    if (used) sink.use(place.node.start, owned.use(`${kind3} ${used}`, view ?? "top"));
  };
  const kind2 = SERVER_LISTS.includes(name) && !place.up?.up ? "primaries" : NAMED.has(name) && name;
  if (kind2 && first && place.node.type === "block") {
    sink.define(place, { label: `${name} ${place.node.words[1]}`, keys: owned.definition(`${kind2} ${first}`, view) });
    return;
  }
  if (place.up?.up && !SETTINGS.has(parent))
    for (const listed2 of new Set(place.up.node.words.flatMap(kindsIn))) use(listed2, name);
  if (name === "grant" || name === "deny" || name === "keys" || name === "default-key") use("key", first);
  if (name === "in-view") use("view", first);
  if (name === "in-view") useName(sink, place, "zone", `${place.up?.node.words[1]} of view ${place.node.words[1]}`);
  if (name === "zone" && parent === "view")
    defineName(sink, place, "zone", `${place.node.words[1]} of view ${place.up?.node.words[1]}`);
  words.forEach((word, index) => {
    if (/^(?:key|tls|http|dnssec-policy)$/.test(word)) use(word, words[index + 1]);
  });
}
function zoneWithoutSource({ node, parent, stays, siblings }) {
  const name = node.name.toLowerCase();
  if (parent.name.toLowerCase() !== "zone" || stays.has(name)) return void 0;
  if (name === "type" && !stays.has("in-view")) return "BIND rejects a zone with no `type`.";
  const type = siblings.find((sibling) => sibling.name.toLowerCase() === "type")?.words[1]?.toLowerCase() ?? "";
  if (name === "file" && /^(?:primary|master|hint)$/.test(type)) return `BIND rejects a ${type} zone with no \`file\`.`;
  const follows = SERVER_LISTS.includes(name) && name !== "parental-agents" && /^(?:secondary|slave|stub)$/.test(type);
  return follows ? `BIND rejects a ${type} zone with no \`${name}\`.` : void 0;
}
function forwardsNowhere({ node, parent, stays }) {
  const isLast = node.name === "forwarders" && parent.name !== "zone" && stays.has("forward") && !stays.has("forwarders");
  return isLast ? "BIND rejects `forward` with no `forwarders`." : void 0;
}
var bind = {
  name: "bind",
  files: ["named.conf", "named.conf.*", "rndc.conf", "rndc.key", "named.*.conf", "named.*.zones"],
  clues: [
    /zone[ \t]+"?[^\s{"]+"?(?:[ \t]+\w+)?\s*\{(?=\s*(?:type|file|in-view|allow-|masters|primaries|notify|forward|§))/,
    /(?:options|logging|controls|statistics-channels)\s*\{(?=[^=]{0,2000}?\}\s*;)/,
    /(?:trust-anchors|managed-keys|trusted-keys)\s*\{/,
    /(?:acl|view|key|key-store|tls|http|dnssec-policy|primaries|masters|remote-servers|parental-agents|channel|category|dyndb|dlz|server)[ \t]+[^\s{;<]+(?:[ \t]+\w+){0,4}\s*\{(?=[^={]{0,2000}?(?:="[^={]{0,200}?)?(?:\}[ \t]*;|\{[^{}]{0,500}\}[ \t]*;))/,
    /(?:allow-(?:query|transfer|recursion|update|notify)|listen-on(?:-v6)?|forwarders|also-notify|match-clients)[^;{\r\n]{0,100}\{/,
    /(?:recursion|dnssec-validation|auth-nxdomain|pid-file|notify)[ \t]+[^\s=;]+;/
  ],
  comments: threeCommentStyles(),
  strings: [quoted('"')],
  stringsStandAlone: true,
  semicolon: "strict",
  // One statement may hold several groups: `inet a allow { x; } keys { k; };`.
  resumes: () => true,
  statementStart: /(?:zone|acl|view|options|logging|controls|include|channel|category|type|file|allow-[a-z-]+|listen-on(?:-v6)?|forwarders)[ \t]*[\w"{]/iy,
  ignoreCase: true,
  includes: {
    names: ["include"],
    from: "main",
    homes: list("/etc/bind /etc/named /etc /var/named /etc/namedb /usr/local/etc/namedb")
  },
  references: { scope: "graph-or-directory", node: collect2 },
  rejects: anyOf(
    needs(SERVER_LISTS, [], "BIND rejects an empty list of servers."),
    needs(["key"], ["secret"], "BIND rejects a key with no `secret`."),
    needs(["key"], ["algorithm"], "BIND rejects a key with no `algorithm`."),
    needs(["channel"], list("file syslog stderr null"), "BIND rejects a channel with no destination."),
    forwardsNowhere,
    zoneWithoutSource
  ),
  repeats: ({ name }) => REPEATABLE.has(name),
  write: ([name, path], isBlock2) => /^(?:(?:[a-z]+-)*(?:file|directory)|include|secret)$/.test(name) && !isBlock2 ? `${name} "${path}";` : void 0,
  identity: ({ name }, block) => SINGLE_SETTINGS.has(block.name) && !REPEATABLE.has(name) ? name : void 0
};

// src/dialects/c.ts
var ROLES = [
  [/#\s*if/y, "open"],
  [/#\s*el/y, "else"],
  [/#\s*endif/y, "close"]
];
var looseString = quoted('"', { oneLine: true, unclosed: "nothing" });
var character = quoted("'", { oneLine: true, unclosed: "nothing" });
function endOfDeadBranch(text3, from) {
  const conditional = /^[ \t]*#[ \t]*(if|el|endif)/gm;
  conditional.lastIndex = from;
  for (let depth = 0, found = conditional.exec(text3); found; found = conditional.exec(text3)) {
    if (found[1] === "if") depth++;
    else if (depth === 0) return skipSpaceBack(text3, found.index);
    else if (found[1] === "endif") depth--;
  }
  return text3.length;
}
var directive = {
  kind: "raw",
  starts: "#",
  at: "line",
  scan: (scanner, start) => {
    const { text: text3 } = scanner;
    let end = start + 1;
    for (let at2 = start; at2 < text3.length && !isLineEnd(text3.charCodeAt(at2)); at2 = scanner.skipGap(end, false)) {
      const string2 = text3[at2] === '"' ? looseString : text3[at2] === "'" ? character : void 0;
      end = Math.max(string2?.scan(scanner, at2) ?? -1, at2 + 1);
    }
    const role = ROLES.find(([keyword]) => matchEnd(keyword, text3, start) >= 0)?.[1];
    if (role) scanner.tags.add([role], start, end);
    return matchEnd(/#\s*if\s+0\s*$/my, text3, start) >= 0 ? endOfDeadBranch(text3, end) : end;
  }
};
function resumes(block, { text: text3 }, next) {
  if (block.name === "do") return block.words.length === 1;
  if (text3[next] === "," || text3[next] === "(") return block.parent?.type === "root" || text3[next] === ",";
  const head = text3.slice(block.start, block.open);
  const declares = /\b(?:struct|union|enum|class)\b/.test(head) && !head.includes("(");
  return declares && matchEnd(/[\w*\s,[\]()]{1,200}[;=]/y, text3, next) >= 0;
}
var c = {
  name: "c",
  optIn: true,
  files: ["*.c", "*.h", "*.cc", "*.cpp", "*.cxx", "*.hh", "*.hpp", "*.hxx"],
  comments: [toLineEnd("//", { splices: true }), between("/*", "*/")],
  strings: [
    fenced("RuUL", /(?<!\w)(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, (open) => `)${open[1]}"`),
    quoted('"', { oneLine: true }),
    character
  ],
  others: [directive, pattern("opaque", "0123456789", /(?<![\w'])\d\w*(?:'\w+)+/y)],
  stringsStandAlone: true,
  splices: true,
  separators: "(),",
  semicolon: "optional",
  assign: { operators: ["="], value: "words" },
  resumes,
  chains: ["else", "catch"]
};

// src/dialects/caddy.ts
var heredoc = {
  kind: "string",
  starts: "<",
  at: "word",
  scan: (scanner, start) => {
    const opener = /<<([\w-]+)(?:\r\n?|\n)/y;
    opener.lastIndex = start;
    const tag2 = opener.exec(scanner.text)?.[1];
    if (!tag2) return -1;
    const end = scanner.text.indexOf(tag2, opener.lastIndex);
    if (end < 0) throw unclosed("heredoc", start, tag2.length + 2);
    scanner.setContent(opener.lastIndex, opener.lastIndex + scanner.text.slice(opener.lastIndex, end).trimEnd().length);
    return end + tag2.length;
  }
};
function collect3(place, sink) {
  const { name, words, start } = place.node;
  const [, route2, snippet] = /^(&?)\((.+)\)$/.exec(name) ?? [];
  if (snippet) defineName(sink, place, route2 ? "route" : "snippet", snippet);
  else if (name === "import" || name === "invoke")
    useName(sink, place, name === "import" ? "snippet" : "route", words[1]);
  const site = place.closest((node) => node.parent?.type === "root");
  const owner = site && !site.node.name.startsWith("(") ? idOf(site) : "?";
  if (name.startsWith("@"))
    sink.define(place, { label: `matcher ${name}`, keys: [`${owner}\0${name}`], pinnedBy: `?\0${name}` });
  else if (words[1]?.startsWith("@")) sink.use(start, [`${owner}\0${words[1]}`, `?\0${words[1]}`]);
}
var caddy = {
  name: "caddy",
  files: ["Caddyfile", "Caddyfile.*", "Caddyfile_*", "Caddyfile-*", "*.caddyfile", "*.Caddyfile", "*.caddy"],
  clues: [
    /(?:reverse_proxy|php_fastcgi|file_server|handle_path|handle_errors|encode (?:gzip|zstd)|root \* |tls internal|redir |respond )(?=[^;=\r\n]*$)/,
    /(?:https?:\/\/[\w.*-]*(?::\d+)?|[\w.*-]*:\d+|\([\w-]+\)) \{$/,
    /[\w*-]+(?:\.[\w-]+)+ \{(?=\r?\n\t[a-z_]\w*(?: [^\r\n;=:]*)?$)/
  ],
  comments: [toLineEnd("#", { at: "word" })],
  strings: [quoted('"', { at: "word" }), quoted("`", { at: "word", escapes: "none" }), heredoc],
  stringsStandAlone: true,
  splices: true,
  // `{uri}` and `a{2}` are words.
  braces: "whole-word",
  newline: true,
  continues: ({ text: text3, head }, end) => text3[end - 1] === "," && head?.parent?.type === "root",
  words: (words) => words.length > 1 && words[0].endsWith(",") ? words.map((word) => word.replace(/,$/, "")) : words,
  takesLaterBrace: ({ parent, name }) => parent?.type === "root" && name !== "import",
  placeholder: /\{\$/,
  includes: { names: ["import"], target: ({ words }) => words[1], from: "file", homes: ["/etc/caddy"] },
  references: { scope: "graph", node: collect3 },
  repeats: ({ name }) => /^(?:header|header_up|header_down|import|redir|rewrite|handle|handle_path)$/.test(name)
};

// src/dialects/dhcpd.ts
function collect4(place, sink) {
  const { words, type } = place.node;
  const name = words[0].toLowerCase();
  const last = words[words.length - 1];
  words.forEach((word, index) => {
    if (word.toLowerCase() === "option")
      (words[index + 2] === "code" ? defineName : useName)(sink, place, "option", words[index + 1]);
  });
  const kind2 = name === "failover" ? "failover peer" : name;
  if (/^(?:class|failover|key)$/.test(name)) (type === "block" ? defineName : useName)(sink, place, kind2, last);
  else if (name === "subclass") useName(sink, place, "class", words[1]);
  else if (words[1]?.toLowerCase() === "members") useName(sink, place, "class", last);
  else if (name === "omapi-key") useName(sink, place, "key", last);
}
function holdsSubnet(node) {
  return /^subnet6?$/i.test(node.name) || node.children.some(holdsSubnet);
}
function networkWithoutSubnet({ node, parent, anySibling }) {
  const isLast = parent.name.toLowerCase() === "shared-network" && holdsSubnet(node) && !anySibling(holdsSubnet);
  return isLast ? "dhcpd rejects a `shared-network` with no subnet." : void 0;
}
var dhcpd = {
  name: "dhcpd",
  files: ["dhcpd.conf", "dhcpd6.conf", "dhcpd.*.conf", "dhcpd-*.conf"],
  usually: { files: ["*dhcp*", "*dhcp*/*"], shape: /^[ \t]*(?:host|group|class|pool|option)\b.*[{;][ \t]*$/m },
  clues: [
    /subnet[ \t]+\S+[ \t]+netmask/,
    /subnet6[ \t]+\S+\s*\{/,
    /(?:shared-network|failover peer)[ \t]+\S+\s*\{/,
    /(?:hardware ethernet|fixed-address6?|host-identifier|default-lease-time|max-lease-time|ddns-update-style|range6|prefix6)[ \t]/,
    /range[ \t]+(?:dynamic-bootp[ \t]+)?\d+\.\d+\.\d+\.\d+[ \t]/,
    /option[ \t]+(?:routers|domain-name(?:-servers)?|subnet-mask|dhcp6\.[\w-]+|space|[\w.-]+[ \t]+code)[ \t]/,
    /(?:not )?authoritative;/,
    /(?:host[ \t]+[^\s{]+|group|pool6?)[ \t]*\{(?=[^{}]{0,2000}^[ \t]*option[ \t]+[^\s=;]+[ \t][^\r\n]*;)/,
    /(?:match (?:if|option|hardware|pick-first)|subclass ")/
  ],
  comments: [toLineEnd("#")],
  strings: [quoted('"')],
  others: [
    // The braces of a record type are a value: `option x code 200 = { text, boolean };`.
    pattern("token", "{", /\{[^{};]{0,2000}\}/y, {
      when: ({ words }) => /^option code$/i.test(`${words[0]} ${words[2]}`)
    })
  ],
  stringsStandAlone: true,
  separators: "(),",
  semicolon: "required",
  statementStart: /(?:host|subnet6?|group|shared-network|pool6?|fixed-address|hardware ethernet|range6?)[ \t]+[^\s;]/iy,
  ignoreCase: true,
  chains: ["else", "elsif"],
  includes: { names: ["include"], from: "main", homes: ["/etc/dhcp", "/etc/dhcp3", "/etc", "/usr/local/etc"] },
  references: { scope: "graph", node: collect4 },
  rejects: anyOf(
    networkWithoutSubnet,
    needs(["pool", "pool6"], ["range", "range6", "prefix6"], "dhcpd rejects a `pool` with no range.")
  ),
  repeats: ({ name }) => /^(?:option|range6?|allow|deny|host|subnet6?|include)$/.test(name)
};

// src/syntax/heredoc.ts
function readHeredoc(scanner, from, isEnd, interpolation4) {
  const { text: text3 } = scanner;
  const [first, second = first] = interpolation4?.opens.map((open) => open.charCodeAt(0)) ?? [];
  let piece = from;
  for (let at2 = from, bodyEnd = from; at2 < text3.length; at2 = pastLineEnd(text3, at2)) {
    let lineEnd = lineEndFrom(text3, at2);
    if (isEnd(text3.slice(at2, lineEnd))) {
      if (piece > from) scanner.strings.add(piece, bodyEnd);
      scanner.setContent(from, bodyEnd, piece > from);
      return lineEnd;
    }
    for (; interpolation4 && at2 < lineEnd; at2++) {
      const code2 = text3.charCodeAt(at2);
      if (code2 !== first && code2 !== second) continue;
      const literalEnd = skipLiteral(text3, at2, interpolation4);
      const holeEnd = literalEnd < 0 ? skipHole(scanner, piece, at2, interpolation4) : -1;
      if (holeEnd >= 0) piece = holeEnd;
      if (holeEnd > lineEnd) lineEnd = lineEndFrom(text3, holeEnd);
      at2 = Math.max(at2, literalEnd - 1, holeEnd - 1);
    }
    at2 = bodyEnd = lineEnd;
  }
  return -1;
}
function heredoc2(open, isEnd, options = {}) {
  return {
    kind: "string",
    starts: "<",
    at: options.at,
    scan: (scanner, start) => {
      open.lastIndex = start;
      const match = open.exec(scanner.text);
      if (!match) return -1;
      const end = readHeredoc(scanner, open.lastIndex, (line) => isEnd(line, match[1]), options.interpolation);
      if (end < 0) throw unclosed("heredoc", start, match[0].trimEnd().length);
      return end;
    }
  };
}

// src/dialects/dovecot.ts
var quote = { oneLine: true, unclosed: "line" };
var dovecot = {
  name: "dovecot",
  files: ["dovecot.conf", "dovecot*.conf", "*.conf.ext"],
  usually: {
    files: ["*dovecot*/*", "*dovecot*/*/*"],
    shape: /^[ \t]*(?:[a-z_]+[ \t]*=|[a-z_]+(?:[ \t]+\S+)?[ \t]*\{[ \t]*$)/m
  },
  clues: [
    /(?:passdb|userdb|namespace|unix_listener|inet_listener|fifo_listener|mailbox|metric)(?:[ \t]+[^\s{=]+|[ \t]+"[^"\r\n]*")?[ \t]*\{(?=\s*(?:\}[ \t]*$|mailbox |[a-z_]+[ \t]*=[^;\r\n]*$))/,
    /(?:service|protocol)[ \t]+!?(?:imap|pop3|lmtp|lda|auth|sieve|managesieve|submission|stats|dict|quota|doveadm|anvil|indexer)[\w-]*[ \t]*\{/,
    /(?:mail_(?:location|plugins|driver|path|home)|auth_mechanisms|disable_plaintext_auth|sieve_\w+|quota_\w+|ssl_(?:cert|key|min_protocol)(?=[ \t]*=[ \t]*[<T]))[ \t]*=(?!>)/,
    /ssl[ \t]*=[ \t]*required/,
    /!include(?:_try)?[ \t]+\S+\.conf/
  ],
  comments: [toLineEnd("#")],
  strings: [
    quoted('"', quote),
    quoted("'", quote),
    heredoc2(/<<(\w+)(?:\r\n?|\n)/y, (line, tag2) => line === tag2, { at: "word" })
  ],
  others: [pattern("opaque", "%", /%\{[^{}\r\n]{0,200}\}/y)],
  escapes: true,
  splices: true,
  newline: true,
  // Everything after `=` is the value, braces included.
  assign: { operators: ["+=", "="], value: "line" },
  placeholder: /^\$/,
  includes: { names: ["!include", "!include_try"], from: "file", homes: ["/etc/dovecot", "/usr/local/etc/dovecot"] }
};

// src/dialects/generic.ts
function plainString(open, close = open) {
  if (open !== "'") return quoted(open, { close });
  return quoted(open, { close, when: ({ text: text3 }, at2) => !new RegExp("\\p{L}", "u").test(text3[at2 - 1] ?? "") });
}
var generic = {
  name: "generic",
  optIn: true,
  files: [],
  comments: threeCommentStyles({ at: "word" }),
  strings: [plainString('"'), plainString("'")],
  semicolon: "optional",
  newline: true,
  takesLaterBrace: () => true,
  chains: ["else", "elsif", "elseif", "elif"]
};
var text = { name: "text", optIn: true, files: [], comments: [], strings: [], braces: "none" };

// src/dialects/code.ts
function continuesExpression({ text: text3 }, end, next) {
  const tail = text3.slice(Math.max(end - 2, 0), end);
  if (/(?:[,=]|&&|\|\||[^+]\+|\s[-*/?:])$/.test(tail)) return true;
  return matchEnd(/\??\.[A-Za-z_]|&&|\|\||\?[:?\s]/y, text3, next) >= 0;
}
function resumesExpression(block, { text: text3 }, next) {
  if (matchEnd(/\??\.[A-Za-z_]/y, text3, next) >= 0 && !(opensLine(text3, next) && /^(?:switch|if|for)$/.test(block.name)))
    return true;
  if (/^(?:do|repeat)$/.test(block.name)) return block.words.length === 1 && matchEnd(/while\b/y, text3, next) >= 0;
  return !opensLine(text3, next) && matchEnd(/[,(?&|+]|as\b|\w+:\s*\{/y, text3, next) >= 0;
}
function opensRegex({ text: text3 }, at2, operands) {
  const before = text3.slice(Math.max(at2 - 40, 0), at2).trimEnd();
  return !operands.test(before) || /\b(?:return|case|in|node|if|unless|elsif|and|or|assert)$/.test(before) || opensLine(text3, at2);
}

// src/dialects/groovy.ts
var interpolation = { opens: ["${"] };
var dollarSlashy = {
  kind: "string",
  starts: "$",
  scan: (scanner, start) => {
    const { text: text3 } = scanner;
    if (text3[start + 1] !== "/" || start < (scanner.unclosedUntil.get(dollarSlashy) ?? 0)) return -1;
    for (let at2 = start + 2; at2 < text3.length; at2++) {
      if (text3.startsWith("/$", at2)) {
        scanner.setContent(start + 2, at2);
        return at2 + 2;
      }
      if (text3[at2] === "$" && (text3[at2 + 1] === "$" || text3[at2 + 1] === "/")) at2++;
    }
    scanner.unclosedUntil.set(dollarSlashy, text3.length);
    return -1;
  }
};
function awaitsBody({ text: text3, head, words }, end) {
  if (!head || !/^(?:if|else|for|while)$/.test(words[0])) return false;
  let code2 = text3.slice(head.start, end).replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, "");
  for (let depth = 0; depth < 20 && code2.includes("("); depth++) code2 = code2.replace(/\([^()]*\)/g, " ");
  return code2.trim().split(/\s+/).every((word) => /^(?:if|else|for|while)$/.test(word));
}
var groovy = {
  name: "groovy",
  optIn: true,
  files: ["Jenkinsfile", "Jenkinsfile.*", "*.jenkinsfile", "*.groovy", "*.gradle", "*.nf", "nextflow.config"],
  comments: [toLineEnd("//"), between("/*", "*/"), pattern("comment", "#", /#!.*/y, { when: (_, at2) => at2 === 0 })],
  strings: [
    quoted("'''"),
    quoted('"""', { interpolation }),
    quoted("'", { oneLine: true }),
    quoted('"', { oneLine: true, interpolation }),
    dollarSlashy,
    quoted("/", {
      escapes: "quote",
      interpolation,
      unclosed: "nothing",
      when: (scanner, at2) => opensRegex(scanner, at2, /(?:[\w)\]}"']|\+\+|--)$/)
    })
  ],
  stringsStandAlone: true,
  splices: true,
  separators: "()[],",
  semicolon: "optional",
  newline: true,
  assign: { operators: ["+=", "="], value: "words" },
  continues: (scanner, end, next) => continuesExpression(scanner, end, next) || awaitsBody(scanner, end),
  resumes: resumesExpression,
  takesLaterBrace: () => true,
  write: ([name, ...args], isBlock2) => isBlock2 && args.length === 0 ? name : `${name}(${args.map((arg) => `'${arg}'`).join(", ")})`,
  placeholder: /\$\{/,
  chains: ["else", "catch", "finally"],
  rejects: anyOf(
    needs(["stages", "parallel"], ["stage"], "Jenkins rejects `stages` or `parallel` with no `stage`."),
    needs(["steps"], [], "Jenkins rejects empty `steps`."),
    needs(["pipeline"], ["stages"], "Jenkins rejects a `pipeline` with no `stages`."),
    needs(["stage"], ["steps", "stages", "parallel", "matrix"], "Jenkins rejects a `stage` with nothing to run.")
  )
};

// src/syntax/node.ts
var Flag = {
  /** Its name is followed by an assignment operator. */
  Assigned: 1,
  /** It ends with its `;`. */
  Terminated: 2,
  /** A block in square brackets. */
  List: 4,
  /** A template marker or include tag that may expand to any number of nodes. */
  Supplies: 8,
  /** A block whose closing brace also closes a block in another branch of a conditional. */
  SharedBrace: 16,
  /** Embedded code whose extent depends on how its braces are counted. */
  Doubtful: 32
};
var NO_WORDS = [];
var NO_CHILDREN = [];
var Node = class {
  constructor(type, start, end, parent) {
    /** The name, then the arguments. Empty for roots, comments and raw text. */
    this.words = NO_WORDS;
    this.children = NO_CHILDREN;
    /** Offsets of a block's first opening and last closing brace. */
    this.open = -1;
    this.close = -1;
    this.flags = 0;
    /** One bit for each word that is an expression or interpolates; see `wordBit`. */
    this.computed = 0;
    this.type = type;
    this.start = start;
    this.end = end;
    this.parent = parent;
  }
  get name() {
    return this.words[0] ?? "";
  }
  /** Blocks and statements, as against comments and raw text. */
  get hasWords() {
    return this.words.length > 0;
  }
  has(flag2) {
    return (this.flags & flag2) !== 0;
  }
};
function wordBit(index) {
  return 1 << Math.min(index, 29);
}
function eachNode(root, visit3, depth = 1) {
  for (const child of root.children) {
    visit3(child, depth);
    if (child.children.length > 0) eachNode(child, visit3, depth + 1);
  }
}
function lastAtOrBefore(length, key, value) {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = low + high >>> 1;
    if (key(middle) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
function childIndexAt({ children }, offset) {
  return lastAtOrBefore(children.length, (index) => children[index].start, offset);
}
function nodeAround(root, start, end) {
  for (let node = root; ; ) {
    const child = node.children[childIndexAt(node, start)];
    if (!child || child.end < end || child.end <= start) return node;
    node = child;
  }
}
function* siblingsOf(node, step) {
  if (!node.parent) return;
  const { children } = node.parent;
  for (let at2 = childIndexAt(node.parent, node.start) + step; at2 >= 0 && at2 < children.length; at2 += step) {
    yield children[at2];
  }
}
function neighbourOf(node, step) {
  for (const sibling of siblingsOf(node, step)) if (sibling.type !== "comment") return sibling;
  return void 0;
}
function wordSibling(node, step) {
  for (const sibling of siblingsOf(node, step)) if (sibling.hasWords) return sibling;
  return void 0;
}
function sameWords(a, b) {
  return a.length === b.length && a.every((word, index) => word === b[index]);
}

// src/dialects/hcl-references.ts
import { posix } from "node:path";
var NAME2 = String.raw`([A-Za-z_][\w-]{0,200})`;
var INDEX = String.raw`\[(?:[^[\]]|\[[^[\]]{0,500}\]){0,500}\]|\.[*\d]+`;
var TRAVERSAL = new RegExp(
  String.raw`(?<![\w.])(?:resource\.)?${NAME2}(?=\s*\.\s*${NAME2}(?:(?:${INDEX})?\s*\.\s*${NAME2})?)`,
  "g"
);
var LOCAL_SOURCE = /\bsource\s*=\s*"(\.\.?(?:\/[^"\r\n]*)?)"/g;
var MODULE_SETTINGS = /* @__PURE__ */ new Set(["source", "version", "count", "for_each", "providers", "depends_on"]);
function directoryOf(path, relative = ".") {
  return posix.join(path, "..", relative).replace(/^\.$|\/$/, "");
}
function keysOf({ path }, address) {
  const shared = `${directoryOf(path)}:${address}`;
  return /\.(?:tf|tofu|tfvars)(?:\.|$)/.test(path) ? [shared] : [`${path}:${address}`, shared];
}
function addressOf({ node, up }) {
  const [kind2, first, second] = node.words;
  if (up?.up) return !up.up.up && up.node.name === "locals" ? `local.${kind2}` : void 0;
  if (node.type !== "block" || !first) return void 0;
  if (kind2 === "resource") return `${first}.${second}`;
  if (kind2 === "data" || kind2 === "ephemeral") return `${kind2}.${first}.${second}`;
  if (kind2 === "variable") return `var.${first}`;
  if (kind2 === "module" || kind2 === "output" || kind2 === "dependency") return `${kind2}.${first}`;
  const alias = kind2 === "provider" && node.children.find((child) => child.name === "alias");
  return alias ? `${first}.${alias.words[1]}` : void 0;
}
function moduleCall({ node, doc }, sink) {
  const source = node.children.find((child) => child.name === "source")?.words[1];
  if (!source || !/^\.\.?(?:\/|$)/.test(source)) return;
  const callee = directoryOf(doc.path, source);
  sink.alias(`${directoryOf(doc.path)}:module.${node.words[1]}`, `${callee}:output.`);
  for (const child of node.children) {
    if (child.hasWords && !MODULE_SETTINGS.has(child.name)) sink.use(child.start, [`${callee}:var.${child.name}`]);
  }
}
function collectNode(place, sink) {
  const { node, doc, up } = place;
  const address = addressOf(place);
  if (address && /(?:^|[/_])override\.tf$/.test(doc.path)) sink.use(node.start, keysOf(doc, address));
  else if (address) {
    const pinnedBy = address.startsWith("output.") ? `${directoryOf(doc.path)}:output.*` : void 0;
    sink.define(place, { label: address, keys: keysOf(doc, address), pinnedBy });
  }
  if (!up?.up && /\.(?:tf|pkr)vars(?:\.|$)/.test(doc.path)) sink.use(node.start, keysOf(doc, `var.${node.name}`));
  else if (!up?.up && node.name === "module") moduleCall(place, sink);
  else if (node.name === "depends_on") for (const word of node.words.slice(1)) sink.use(node.start, keysOf(doc, word));
}
function collectText(doc, sink) {
  for (const { 1: first, 2: second, 3: third, index } of doc.expressions().matchAll(TRAVERSAL)) {
    const holder = nodeAround(doc.root, index, index + 1);
    if (holder.name === "from" && /^(?:moved|removed)$/.test(holder.parent?.name ?? "")) continue;
    const address = first === "data" || first === "ephemeral" ? `${first}.${second}.${third}` : `${first}.${second}`;
    sink.use(index, keysOf(doc, address));
    if (first === "module" && holder.name !== "depends_on" && holder.name !== "to") {
      sink.use(index, [third ?? "*"], `${directoryOf(doc.path)}:${address}`);
    }
  }
}
var callersByRepository = /* @__PURE__ */ new WeakMap();
function findCallers(repository) {
  const callers = /* @__PURE__ */ new Map();
  for (const path of repository.paths.filter((candidate) => /\.(?:tf|tofu)$/.test(candidate))) {
    for (const [, source] of repository.text(path)?.matchAll(LOCAL_SOURCE) ?? []) {
      addTo(callers, directoryOf(path, source), directoryOf(path));
    }
  }
  return callers;
}
function callersOf({ label }, directory, repository) {
  if (!/^(?:var|output)\./.test(label)) return [];
  return cached(callersByRepository, repository, () => findCallers(repository)).get(directory) ?? [];
}
var hclReferences = {
  scope: "directory",
  node: collectNode,
  file: collectText,
  reachedFrom: callersOf,
  unparsed: /\.tf(?:vars)?\.json$/
};

// src/dialects/hcl.ts
var interpolation2 = { opens: ["${", "%{"], literals: ["$${", "%%{"] };
var LITERAL = /^(?:-?[\w-]+$|-?\d[\d.eE+-]*$|(?:list|map|set|object|tuple|optional)\()/;
function generates(node) {
  if (node.type !== "block" || node.words[0] !== "dynamic") return void 0;
  const block = new Node("block", node.start, node.end, node.parent);
  block.words = node.words.slice(1);
  return block;
}
function check(node) {
  if (node.type === "block" || node.has(Flag.Assigned) || node.parent?.has(Flag.List)) return void 0;
  return "An `=` or a `{` is expected after this.";
}
var hcl = {
  name: "hcl",
  files: ["*.tf", "*.tfvars", "*.hcl", "*.nomad", "*.tofu"],
  clues: [
    /(?:resource|data)[ \t]+"[\w-]+"[ \t]+"[^"\r\n]+"[ \t]*\{/,
    /(?:variable|output|module|provider|job|task|path|listener|storage)[ \t]+"[^"\r\n]+"[ \t]*\{(?=\s*(?:\}|[\w-]+[ \t]*=[^>]|[\w-]+[ \t]+["{]))/,
    /(?:terraform|locals)[ \t]*\{/
  ],
  comments: threeCommentStyles(),
  strings: [
    // Terraform 0.11 let a string inside `${ }` span lines.
    quoted('"', { oneLine: "outermost", interpolation: interpolation2 }),
    // Both `<<` and `<<-` end at the tag, however it is indented.
    heredoc2(/<<-?([\w\xaa-\uffff-]+)(?:\r\n?|\n)/y, (line, tag2) => line.trim() === tag2, { interpolation: interpolation2 })
  ],
  stringsStandAlone: true,
  bracketsInWords: true,
  newline: true,
  commas: "optional",
  assign: {
    operators: ["=", ":"],
    value: "expression",
    lists: true,
    longKeys: true,
    comprehension: /for\s+[A-Za-z_\xaa-\uffff]/y,
    isLiteral: (text3) => LITERAL.test(text3)
  },
  // HCL 1, as in Vault policies, allows the brace on the next line.
  takesLaterBrace: (statement) => !statement.has(Flag.Assigned),
  check,
  expression: /^(?:re:\W*)?(?:(?:var|local|module|data|each|count)\\?\.|[a-z0-9]+_\w+\\?\.|\w+\()/,
  generates,
  references: hclReferences,
  identity: (node) => node.has(Flag.Assigned) ? node.name : void 0
};

// src/dialects/hocon.ts
var threeQuotes = quoted('"""', { escapes: "none" });
var tripleQuoted = {
  ...threeQuotes,
  scan: (scanner, start) => {
    const end = threeQuotes.scan(scanner, start);
    if (end < 0) return end;
    const runEnd = matchEnd(/"*/y, scanner.text, end);
    scanner.setContent(start + 3, runEnd - 3);
    return runEnd;
  }
};
function definitions(place, sink) {
  let above = "";
  for (let { up } = place; up?.up; up = up.up) if (up.node.name) above = `${up.node.name}.${above}`;
  const parts = place.node.name.split(".");
  const keys = parts.map((_, index) => above + parts.slice(0, index + 1).join("."));
  if (place.node.name) sink.define(place, { label: keys[keys.length - 1], keys });
}
function substitutions(doc, sink) {
  for (const { 1: path, index } of doc.expressions().matchAll(/\$\{\s*([\w.-]+)\s*\}/g)) sink.use(index, [path]);
}
function includedFile(node) {
  if (node.has(Flag.Assigned) || node.type === "block") return void 0;
  return node.words[1]?.replace(/^required\(\s*"(.*)"\s*\)$/, "$1");
}
var hocon = {
  name: "hocon",
  files: ["application.conf", "reference.conf", "*.hocon"],
  usually: {
    files: ["resources/*.conf", "resources/**/*.conf", "conf/*.conf"],
    shape: /^[ \t]*"?[\w.-]+"?[ \t]*(?:[:=][ \t]*)?\{[^;\r\n]*$|^\s*\{\s*[\w". -]+[:=]/m
  },
  clues: [
    /(?:akka|pekko|play|kamon|slick)(?:\.[\w.-]+[ \t]*[={:]|[ \t]*\{)/,
    /"?[\w.-]+"?[ \t]*[:=][^\r\n]{0,200}\$\{\?[\w.]+\}/,
    /"?[\w.-]+"?[ \t]*[:=][ \t]*\$\{[a-z][\w-]*\.[\w.-]+\}/,
    /[a-z][\w-]*(?:\.[a-z][\w-]*)+[ \t]*\{(?=\s*[\w.-]+[ \t]*[=:][^;\r\n]*$)/,
    /include[ \t]+(?:required|classpath|file|url)\(/
  ],
  // Both start anywhere outside quotes, even in a bare `http://x`.
  comments: [toLineEnd("#"), toLineEnd("//")],
  strings: [tripleQuoted, quoted('"', { oneLine: true })],
  others: [pattern("opaque", "$", /\$\{(?:"[^"\r\n]*"|[^"{}\r\n]){0,1000}\}/y)],
  bracketsInWords: true,
  newline: true,
  commas: "optional",
  assign: {
    operators: ["+=", "=", ":"],
    value: "words",
    lists: true,
    longKeys: true,
    topLevelList: true
  },
  continues: ({ words, text: text3 }, _end, next) => words.length === 1 && (words[0] === "include" || /[=:]/.test(text3[next])),
  takesLaterBrace: (statement) => !statement.has(Flag.Assigned) && statement.name !== "include",
  placeholder: /\$\{/,
  includes: { names: ["include"], target: includedFile, from: "file", suffixes: [".conf"] },
  references: { scope: "graph", node: definitions, file: substitutions }
};

// src/dialects/icinga.ts
function collect5(place, sink) {
  const [name, type, label] = place.node.words;
  if (name === "template" || name === "object") defineName(sink, place, type, label);
  else if (name === "import") useName(sink, place, place.up?.node.words[1] ?? "", type);
  else if (name === "check_command") useName(sink, place, "CheckCommand", type);
  else if (name === "host_name") useName(sink, place, "Host", type);
}
var icinga = {
  name: "icinga",
  files: ["icinga2.conf", "zones.d/**/*.conf"],
  usually: { files: ["*icinga*/**/*.conf", "*icinga*"], shape: /^(?:const|object|apply|template|include_recursive) /m },
  clues: [
    /(?:object|template)[ \t]+[A-Z]\w+[ \t]+(?:"[^"\r\n]*"|[A-Z]\w+)[^\r\n{]{0,100}\s*\{/,
    /apply[ \t]+(?:Service|Notification|Dependency|ScheduledDowntime)\b/,
    /(?:assign|ignore) where /
  ],
  comments: threeCommentStyles(),
  strings: [quoted("{{{", { close: "}}}", escapes: "none" }), quoted('"', { oneLine: true })],
  others: [pattern("token", ",<", /,|<[^\s<>]{1,500}>/y, { when: ({ words }) => /^include/.test(words[0] ?? "") })],
  words: (words) => words[0].startsWith("include") ? words.filter((word) => word !== ",") : words,
  bracketsInWords: true,
  splices: true,
  semicolon: "optional",
  newline: true,
  commas: "optional",
  assign: {
    operators: ["+=", "-=", "="],
    value: "expression",
    lists: true,
    isLiteral: (text3) => /^(?:-?[\d.]+[a-z]{0,2}|true|false|null)$/.test(text3)
  },
  continues: continuesExpression,
  takesLaterBrace: ({ name }) => /^(?:object|template|apply|if|else|for|while|function)$/.test(name),
  chains: ["else"],
  includes: {
    names: ["include", "include_recursive", "include_zones"],
    // `<itl>` comes from Icinga's own library.
    target: ({ words }) => words[1]?.startsWith("<") ? void 0 : words[words[0] === "include_zones" ? 2 : 1],
    from: "file",
    homes: ["/etc/icinga2"],
    suffixes: ["/**/*.conf"]
  },
  references: { scope: "graph-or-directory", node: collect5 }
};

// src/dialects/json.ts
function check2(node) {
  const member = node.parent?.type === "block" && !node.parent.has(Flag.List);
  return member && !node.has(Flag.Assigned) ? "A key, a `:` and a value are expected here." : void 0;
}
var json = {
  name: "json",
  optIn: true,
  files: ["*.json", "*.jsonc", "*.json5"],
  comments: [toLineEnd("//"), between("/*", "*/")],
  strings: [quoted('"', { oneLine: true }), quoted("'", { oneLine: true })],
  stringsStandAlone: true,
  commas: "required",
  assign: { operators: [":"], value: "single", lists: true, topLevelList: true },
  check: check2,
  identity: (node) => node.has(Flag.Assigned) ? node.name : void 0
};

// src/dialects/junos.ts
var PREFIX = /^(?:inactive|replace|protect|delete|active):$/;
var routingEngineBanner = pattern("comment", "{", /\{(?:master|backup|primary|secondary)[\w:-]{0,40}\}/y, {
  at: "line"
});
function collect6(place, sink) {
  const { name, words } = place.node;
  const parent = place.up?.node.name;
  const useAll = (kind2) => {
    for (const word of words.slice(1)) useName(sink, place, kind2, word);
  };
  if (parent === "groups" && !place.up?.up?.up) defineName(sink, place, "group", name);
  else if (parent === "policy-options" && /^(?:policy-statement|prefix-list)$/.test(name))
    defineName(sink, place, name, words[1]);
  else if (name.startsWith("apply-groups")) useAll("group");
  else if (/^(?:(?:vrf-|instance-)?(?:import|export)|policy)$/.test(name)) useAll("policy-statement");
  else if (/^prefix-list(?:-filter)?$/.test(name) || name === "from") useAll("prefix-list");
  else if (parent?.endsWith("prefix-list")) useName(sink, place, "prefix-list", name);
}
var junos = {
  name: "junos",
  files: ["juniper.conf", "*.junos"],
  clues: [
    /(?:system|interfaces|protocols|routing-options|policy-options|routing-instances|chassis|forwarding-options|switch-options|class-of-service|firewall|security|vlans|snmp|groups)[ \t]*\{(?=[^=]{0,1000}?;)/,
    /(?:host-name|apply-groups|autonomous-system|encrypted-password)[ \t]+[^\r\n;]{1,300};/,
    /(?:unit \d+|family (?:inet6?|ethernet-switching|mpls)|policy-statement \S+)[ \t]*[{;]/,
    /[#!]RANCID-CONTENT-TYPE: juniper(?=[^{]{0,2000}\{[ \t]*$)/
  ],
  // RANCID, which archives most of these files, writes `!` comments.
  comments: [
    toLineEnd("#", { at: "word" }),
    between("/*", "*/", { at: "word" }),
    toLineEnd("!", { at: "line" }),
    routingEngineBanner
  ],
  strings: [quoted('"')],
  // Inside a name, brackets are a range: `ge-[0-3]/*`.
  others: [pattern("opaque", "[", /(?<=[\w/<-])\[[^\s\]]{1,100}\]/y)],
  separators: "[]",
  semicolon: "required",
  // Flat commands, a line each, can follow the hierarchy in one file.
  needsNoSemicolon: ({ parent }, [name]) => parent?.type === "root" && /^(?:set|delete|(?:de)?activate|insert)$/.test(name),
  words: (words) => {
    const first = words.findIndex((word) => !PREFIX.test(word));
    return first > 0 ? words.slice(first) : words;
  },
  references: { scope: "graph", node: collect6 }
};

// src/dialects/keepalived.ts
var TRACKED = /* @__PURE__ */ new Map([
  ["track_script", "vrrp_script"],
  ["track_process", "vrrp_track_process"],
  ["group", "vrrp_instance"]
]);
function collect7(place, sink) {
  const { name, words } = place.node;
  const kind2 = TRACKED.get(place.up?.node.name ?? "");
  if (kind2) for (const word of words) useName(sink, place, kind2, word);
  else if (/^(?:vrrp_(?:script|instance|track_process)|virtual_server_group)$/.test(name))
    defineName(sink, place, name, words[1]);
  else if (name === "virtual_server" && words[1] === "group") useName(sink, place, "virtual_server_group", words[2]);
}
var keepalived = {
  name: "keepalived",
  files: ["keepalived.conf", "keepalived*.conf"],
  clues: [
    /(?:global_defs|virtual_ipaddress|track_script|static_ipaddress)\s*\{/,
    /(?:vrrp_instance|vrrp_script|vrrp_sync_group|virtual_server(?:_group)?|real_server|virtual_router_id)[ \t]+\S/
  ],
  // Both start anywhere outside double quotes, even inside a word.
  comments: [toLineEnd("#"), toLineEnd("!")],
  strings: [quoted('"', { oneLine: true, unclosed: "line" })],
  others: [
    pattern("token", "~", /~[A-Z]+\([^()\r\n]{0,500}\)/y, { at: "word" }),
    pattern("opaque", "\\", /\\[#!]/y),
    pattern("opaque", "$", /\$\{[^{}\r\n]{1,200}\}/y),
    // A parameter's value is not config until it is used.
    pattern("token", "$", /\$\w+=(?:\\\r?\n|[^\r\n#!])*/y, { at: "line" }),
    pattern("opaque", "{", /\{[^\s{}]{0,500}\}/y, { when: ({ words }) => /^include/.test(words[0] ?? "") })
  ],
  splices: true,
  newline: true,
  takesLaterBrace: () => true,
  // `@host` makes a line conditional, and `~SEQ(…)` repeats it. Neither is the name.
  words: (words) => words.length > 1 && /^[@~]/.test(words[0]) ? words.slice(1) : words,
  placeholder: /\$[{\w]/,
  includes: {
    names: list("include includer includem includew includeb includea"),
    from: "file",
    homes: ["/etc/keepalived", "/usr/local/etc/keepalived"]
  },
  references: { scope: "graph", node: collect7 },
  rejects: anyOf(
    needs(["vrrp_script"], ["script"], "keepalived rejects a `vrrp_script` with no `script`."),
    needs(["vrrp_instance"], ["virtual_router_id"], "keepalived rejects an instance with no `virtual_router_id`."),
    needs(["group"], [], "keepalived rejects a sync group with no member.")
  )
};

// src/dialects/logrotate.ts
function startsPath(text3, at2) {
  return /[/~"']/.test(text3[at2] ?? "");
}
function continuesHeader({ words, text: text3 }, end, next) {
  const isHeader = /^[/~]/.test(words[0]) || words.length === 1 && /["']/.test(text3[end - 1]);
  return isHeader && (startsPath(text3, next) || text3[next] === "{" || text3.charCodeAt(next) === MASK.value);
}
function leavesHeader({ doc, node, parent }) {
  if (node.type !== "block" || parent.type !== "root") return void 0;
  const before = wordSibling(node, -1);
  if (!before) return void 0;
  const mayBePath = before.has(Flag.Supplies) && !/\n\s*\n/.test(doc.text.slice(before.end, node.start));
  const isHeader = before.type === "statement" && (startsPath(doc.text, before.start) || mayBePath);
  return isHeader ? "Part of its header is written by the template, and would join the next block." : void 0;
}
var logrotate = {
  name: "logrotate",
  files: ["logrotate.conf", "logrotate.d/*", "*.logrotate"],
  clues: [
    /(?:missingok|notifempty|delaycompress|copytruncate|sharedscripts|endscript|dateext|nocompress)[ \t]*$/,
    /rotate[ \t]+(?:\d+|§+)[ \t]*$/,
    /\/var\/log\/[^\r\n;{]{1,300}\s*\{/
  ],
  // `/var/log/*.log` and `a#b` hold no comment.
  comments: [toLineEnd("#", { at: "line" })],
  strings: [quoted('"', { oneLine: true, at: "word" }), quoted("'", { oneLine: true, at: "word" })],
  escapes: true,
  newline: true,
  assign: { operators: ["="], value: "words" },
  continues: continuesHeader,
  takesLaterBrace: () => true,
  script: {
    names: list("prerotate postrotate firstaction lastaction preremove"),
    end: /^[ \t]*(endscript)(?=\s|$)/gm
  },
  check: ({ type, parent, name }) => type === "block" && parent?.type === "block" && name.startsWith("/") ? "Blocks cannot be nested." : void 0,
  includes: {
    names: ["include"],
    from: "main",
    homes: ["/etc"],
    suffixes: ["/*"],
    skips: /(?:~|,v|\.(?:disabled|swp|bak|cfsaved|rpm\w+|(?:dpkg|ucf)-\w+))$/
  },
  rejects: leavesHeader
};

// src/dialects/logstash.ts
function inCondition({ words, text: text3 }, at2) {
  return (words[0] === "if" || words[0] === "else") && !/=>\s*$/.test(text3.slice(Math.max(at2 - 20, 0), at2));
}
function afterMatchOperator(scanner, at2) {
  return inCondition(scanner, at2) && /^[=!]~$/.test(scanner.words[scanner.words.length - 1]);
}
function check3(node) {
  if (node.type === "block" || node.has(Flag.Assigned) || node.parent?.has(Flag.List)) return void 0;
  return "A `=>` or a `{` is expected after this.";
}
function write([name, ...args], isBlock2) {
  if (!isBlock2 || args.length === 0 && /^\w+$/.test(name)) return void 0;
  const isBare = (word) => /^(?:\[.*\]|[=!<>~]+|if|and|or|xor|nand|not|in|[\d.]+)$/.test(word);
  if (name === "if" || name === "else")
    return [name, ...args.map((word) => isBare(word) ? word : `"${word}"`)].join(" ");
  return [/^\w+$/.test(name) ? name : `"${name}"`, "=>", ...args].join(" ");
}
var logstash = {
  name: "logstash",
  files: ["logstash.conf", "*.logstash", "*.logstash.conf"],
  usually: {
    files: ["pipeline/*.conf", "pipelines/*.conf", "*logstash*", "*logstash*/*"],
    shape: /\w[ \t]*\{[^{}]*(?:=>|\})/
  },
  clues: [
    /(?:input|filter|output)\s*\{(?=\s*(?:\}|if\b|\w+\s*\{|§))/,
    /(?:grok|mutate|date|ruby|drop|geoip|kv|dissect|translate|elasticsearch|stdout|stdin|beats|kafka)\s*\{(?=\s*(?:\}|"?\w+"?\s*=>))/,
    /(?:else )?if[ \t]+[!(]*\[[@\w][^\r\n]{0,500}\{[ \t]*$/,
    /(?:add_field|add_tag|remove_field|tag_on_failure|codec)[ \t]*=>/
  ],
  comments: [toLineEnd("#")],
  // Backslashes do not pair: any quote straight after one is content.
  strings: [
    quoted('"', { escapes: "quote" }),
    quoted("'", { escapes: "quote" }),
    quoted("/", { escapes: "quote", when: afterMatchOperator })
  ],
  others: [
    // A field reference may hold anything but brackets and commas. One that starts with a quote is a list.
    pattern("token", "[", /(?:\[(?!\s*["'])[^[\],]+\])+/y, { when: inCondition }),
    pattern("token", "=!<>", /[=!]~|[=!<>]=|[!<>]/y, { when: inCondition }),
    pattern("opaque", "$", /\$\{[^\s{}]{1,200}\}/y)
  ],
  stringsStandAlone: true,
  separators: "()[]",
  commas: "optional",
  assign: { operators: ["=>"], value: "single", lists: true },
  // `codec => json { }`
  takesLaterBrace: () => true,
  check: check3,
  placeholder: /\$\{/,
  chains: ["else"],
  write
};

// src/syntax/lexicon.ts
var Class = {
  Space: 1,
  Comment: 2,
  Lexeme: 4,
  Backslash: 8,
  Operator: 16,
  Bracket: 32,
  /** Ends a word, at least in some places. */
  Stop: 64,
  Separator: 128
};
var templateComment = {
  kind: "comment",
  starts: String.fromCharCode(MASK.comment),
  scan: (scanner, start) => scanner.markers?.get(start)?.end ?? -1
};
function emptyIndex() {
  return Array(128).fill(void 0);
}
function file(lexeme, index) {
  for (const char of lexeme.starts) index[char.charCodeAt(0)] = [...index[char.charCodeAt(0)] ?? [], lexeme];
}
var Lexicon = class {
  constructor(grammar2) {
    this.classes = new Uint8Array(128);
    this.comments = emptyIndex();
    this.lexemes = emptyIndex();
    this.raws = emptyIndex();
    for (const lexeme of [templateComment, ...grammar2.comments, ...grammar2.strings, ...grammar2.others ?? []]) {
      file(lexeme, lexeme.kind === "comment" ? this.comments : this.lexemes);
      if (lexeme.kind === "raw") file(lexeme, this.raws);
      this.mark(lexeme.starts, lexeme.kind === "comment" ? Class.Comment : Class.Lexeme);
    }
    this.mark(" 	\n\v\f\r", Class.Space);
    this.mark("\\", Class.Backslash);
    this.mark("()[]{}", Class.Bracket);
    this.mark(
      `{}]${String.fromCharCode(MASK.tag)}${grammar2.semicolon ? ";" : ""}${grammar2.commas ? "," : ""}`,
      Class.Stop
    );
    this.mark(grammar2.separators ?? "", Class.Separator);
    for (const operator of grammar2.assign?.operators ?? []) this.mark(operator[0], Class.Operator);
  }
  /** A delimiter from outside ASCII shares the slot of the delete character. */
  classOf(code2) {
    return this.classes[Math.min(code2, 127)];
  }
  mark(chars, flag2) {
    for (const char of chars) this.classes[Math.min(char.charCodeAt(0), 127)] |= flag2;
  }
};
var compiled = /* @__PURE__ */ new WeakMap();
function lexiconOf(grammar2) {
  return cached(compiled, grammar2, () => new Lexicon(grammar2));
}

// src/dialects/lua.ts
var lua = {
  comments: [fenced("-", /--\[(=*)\[/y, (open) => `]${open[1]}]`, "comment"), toLineEnd("--")],
  strings: [
    fenced("[", /\[(=*)\[/y, (open) => `]${open[1]}]`),
    quoted('"', { oneLine: true, unclosed: "nothing" }),
    quoted("'", { oneLine: true, unclosed: "nothing" })
  ]
};
var luaBlock = (scanner, from) => {
  const { text: text3 } = scanner;
  const lexicon = lexiconOf(lua);
  for (let at2 = from, depth = 1; at2 < text3.length; ) {
    const code2 = text3.charCodeAt(at2);
    if (code2 === CLOSE_BRACE && --depth === 0) return { close: at2 };
    if (code2 === OPEN_BRACE) depth++;
    at2 = scanner.commentAt(at2, true, lexicon) || scanner.lexemeAt(at2, true, lexicon) ? scanner.end : at2 + 1;
  }
  return { close: -1 };
};

// src/dialects/nginx-references.ts
var VARIABLE = /\$(?:\{(\w+)\}|(\w+))/g;
var NAMED_GROUP = /\(\?P?<(\w+)>/g;
var LUA_USE = /ngx\.var(?:\.(\w+)|\[\s*["'](\w+))|["'](@?[\w.-]+)["']/g;
var VALUE_TABLES = /* @__PURE__ */ new Set(["map", "geo", "split_clients"]);
var WRITABLE_BUILT_INS = /^\$(?:args|limit_rate|arg_\w+)$/;
var CACHE = /^(proxy|fastcgi|uwsgi|scgi)_cache(_path)?$/;
var Collector = class {
  constructor(place, sink) {
    this.place = place;
    this.sink = sink;
  }
  /** Best first: a config's own `http` block comes before that of another config in the scope. */
  owners(kind2) {
    if (kind2 === "location") return [idOf(this.place.closest(({ name }) => name === "server"))];
    const context = this.place.closest(({ name }) => name === "http" || name === "stream");
    return [idOf(context), context?.node.name];
  }
  define(kind2, name) {
    if (!name) return;
    const label = `${kind2} ${name}`;
    this.sink.define(this.place, { label, keys: owned.definition(label.toLowerCase(), ...this.owners(kind2)) });
  }
  use(kind2, name, offset = this.place.node.start) {
    if (name) this.sink.use(offset, owned.use(`${kind2} ${name}`.toLowerCase(), ...this.owners(kind2)));
  }
};
function hostOf(address) {
  return address && /^(?:(?:\w+|\$\{?\w+\}?):\/\/)?((?:\{\{.*?\}\}|<%.*?%>|[^/:$?])+)/.exec(address)?.[1];
}
function option(words, name) {
  return words.find((word) => word.startsWith(`${name}=`))?.split(/[=:]/)[1];
}
function variables(words, isBlock2, found) {
  const [name] = words;
  const isTable = isBlock2 && VALUE_TABLES.has(name);
  const sets = /^(?:set|auth_request_set|js_set|js_var|perl_set|set_by_lua\w*)$/.test(name);
  if (!isTable && !sets) return -1;
  const index = isTable ? words.length - 1 : 1;
  if (!WRITABLE_BUILT_INS.test(words[index])) found.define("variable", words[index]);
  return index;
}
function zones(words, found) {
  const [name, first] = words;
  const cache = CACHE.exec(name);
  if (cache?.[2]) found.define("cache zone", option(words, "keys_zone"));
  else if (cache) found.use("cache zone", first);
  else if (name === "limit_req_zone" || name === "limit_conn_zone") found.define("zone", option(words, "zone"));
  else if (name === "limit_req") found.use("zone", option(words, "zone"));
  else if (name === "limit_conn") found.use("zone", first);
  else if (name === "zone") found[words.length > 2 ? "define" : "use"]("zone", first);
}
function lua2({ node, doc }, found) {
  const code2 = doc.view("code").slice(node.start, node.end);
  for (const { 1: field, 2: key, 3: text3, index } of code2.matchAll(LUA_USE)) {
    if (!text3) found.use("variable", `$${field ?? key}`, node.start + index);
    else found.use(text3.startsWith("@") ? "location" : "upstream", text3, node.start + index);
  }
}
function collect8(place, sink) {
  const found = new Collector(place, sink);
  const { words, name, type } = place.node;
  const isBlock2 = type === "block";
  const inTable = VALUE_TABLES.has(place.up?.node.name ?? "");
  const defined = inTable ? -1 : variables(words, isBlock2, found);
  words.forEach((word, index) => {
    if (word.includes("(?")) for (const [, group] of word.matchAll(NAMED_GROUP)) found.define("variable", `$${group}`);
    if (index === defined || !word.includes("$")) return;
    for (const [, braced, plain] of word.matchAll(VARIABLE)) found.use("variable", `$${braced ?? plain}`);
  });
  const last = words[words.length - 1];
  if (last.startsWith("@")) found[name === "location" ? "define" : "use"]("location", last);
  if (inTable || name === "set") {
    found.use("upstream", hostOf(last));
    found.use("cache zone", last);
  } else if (name === "upstream" && isBlock2) found.define("upstream", words[1]);
  else if (name.endsWith("_pass")) found.use("upstream", hostOf(words[1]));
  else if (name === "log_format") found.define("log format", words[1]);
  else if (name === "access_log") found.use("log format", words[2]);
  else if (name.includes("_by_lua")) lua2(place, found);
  else zones(words, found);
}
var nginxReferences = { scope: "graph-or-loose", node: collect8 };

// src/dialects/nginx.ts
var INHERITED_LISTS = list(`
  add_header add_trailer access_log error_log error_page allow deny index limit_req limit_conn set_real_ip_from
  proxy_set_header proxy_hide_header proxy_pass_header proxy_redirect proxy_cache_valid proxy_cache_bypass proxy_no_cache
  proxy_cookie_domain proxy_cookie_path proxy_cookie_flags proxy_ssl_conf_command grpc_set_header grpc_hide_header
  fastcgi_param fastcgi_hide_header fastcgi_pass_header fastcgi_cache_valid uwsgi_param uwsgi_hide_header scgi_param
  sub_filter ssl_conf_command mirror auth_request_set`);
var REPEATABLE2 = /* @__PURE__ */ new Set([
  ...INHERITED_LISTS,
  ...list(`
    listen server server_name location include set rewrite if map geo upstream log_format load_module env
    limit_req_zone limit_conn_zone proxy_cache_path fastcgi_cache_path more_set_headers more_clear_headers
    split_clients lua_shared_dict js_import js_set debug_connection`)
]);
var USUALLY_SINGLE = new Set(list("access_log error_log index server_name"));
var TOLERATED = /^(?:return|break|ssl_certificate(?:_key)?|ssl_protocols|valid_referers|\w+_types|gzip_disable|more_\w+)$/;
var quote2 = { at: "word", followedBy: /[\s;{)]|$/y };
function withoutParentheses(words) {
  if (words[0] !== "if" || !words[1]?.startsWith("(") || !words[words.length - 1].endsWith(")")) return words;
  const inner = words.slice(1);
  if (inner[0] === "(") inner.shift();
  else inner[0] = inner[0].slice(1);
  const last = inner.pop() ?? "";
  return ["if", ...inner, ...last === ")" ? [] : [last.slice(0, -1)]];
}
var listensWithTls = ({ words }) => words[0] === "listen" && words.includes("ssl");
var isPrimary = ({ name, words }) => name === "state" || name === "server" && !words.includes("backup");
function lostCertificate({ node, stays, anySibling, inherits }) {
  const { name } = node;
  if (!/^ssl_certificate(?:_key)?$/.test(name) || stays.has(name) || inherits(name)) return void 0;
  if (stays.has("ssl_certificate")) return "nginx rejects an `ssl_certificate` with no `ssl_certificate_key`.";
  return anySibling(listensWithTls) ? "nginx rejects a server that listens with `ssl` and has no certificate." : void 0;
}
function onlyBackups({ node, parent, anySibling }) {
  if (parent.name !== "upstream" || !isPrimary(node)) return void 0;
  return anySibling(isPrimary) ? void 0 : "nginx rejects an `upstream` that has only `backup` servers.";
}
var nginx = {
  name: "nginx",
  files: ["nginx.conf", "*.nginx", "*.nginx.conf", "*.nginxconf", "nginx.*.conf", "fastcgi_params", "uwsgi_params"],
  usually: {
    files: ["conf.d/*.conf", "sites-*/*", "snippets/*.conf", "*nginx*", "*nginx*/*", "*nginx*/*/*"],
    shape: /^[ \t]*[a-z][a-z0-9_]*[ \t]+[^=\s][^\r\n;]*;[ \t]*(?:#.*)?$/m
  },
  clues: [
    /(?:http|events|stream|types)\s*\{/,
    /server\s*\{(?=\s*(?:\}|[a-z_]+[ \t]+[^\s=:{]))/,
    /location[ \t]+(?:[=~^*]{1,2}[ \t]*)?[/@"'\\^(.$§][^\r\n;]{0,200}?\s*\{/,
    /(?:upstream|limit_except|geo|split_clients)[ \t]+[^\s={][^\r\n;={]{0,200}\{/,
    /map[ \t]+\S+[ \t]+[$§]\S*\s*\{/,
    /if[ \t]*\([ \t]*!?(?:-[a-z][ \t]+)?\$\w+[^\r\n]{0,300}\{(?=\s*(?:return|set|rewrite|add_header)[ \t][^\r\n=]*;)/,
    /(?:proxy|fastcgi|uwsgi|scgi|grpc|ssl|gzip|limit|client|worker|keepalive|auth|lua|open_file)_[a-z_0-9]+(?=[ \t]+[^\s=:][^\r\n]{0,500};)/,
    /(?:server_name|server_tokens|add_header|access_log|error_log|error_page|try_files|autoindex|sendfile|gzip|expires|default_type|log_format|rewrite|resolver|load_module|charset|root|listen|satisfy|real_ip_header|set_real_ip_from|stub_status|underscores_in_headers)(?=[ \t]+[^\s=:](?:[^;\r\n]|[\r\n]+[ \t]{2}){0,500};)/,
    /(?:alias[ \t]+[/$"§]|(?:allow|deny)[ \t]+(?:all|[\d.:/]+);|return[ \t]+[1-5]\d\d[ \t]+[\w"'$/]|set[ \t]+\$\w+[ \t])(?=[^\r\n]{0,300};|$)/,
    /[a-z]+_[a-z_]+(?=[ \t]+[^\s=:(][^\r\n;(){]{0,200}\$\{?[a-z][^\r\n;()]{0,200};[ \t]*$)/,
    /\w{1,40}_by_lua(?:_block|_file)?[ \t]+\S/,
    /(?:js|more|app_protect|modsecurity|brotli)_[a-z_]+(?=[ \t]+[^\s=:][^\r\n]{0,500};)/
  ],
  // `#`, quotes and `}` are special only at the start of a token.
  comments: [toLineEnd("#", { at: "word" })],
  strings: [quoted('"', quote2), quoted("'", quote2)],
  others: [pattern("opaque", "$", /\$\{/y)],
  stringsStandAlone: true,
  escapes: true,
  braces: "close-starts-word",
  semicolon: "strict",
  statementStart: /(?:location|listen|server_name|root|alias|return|rewrite|include|add_header|try_files|autoindex|error_page|(?:access|error)_log|(?:proxy|fastcgi)_(?:pass|set_header|param)|ssl_(?:certificate(?:_key)?|protocols|ciphers))[ \t]+[^\s;]/y,
  words: withoutParentheses,
  embedded: ({ name, parent }) => name.endsWith("_by_lua_block") && parent?.name !== "map" ? luaBlock : void 0,
  includes: {
    names: ["include"],
    from: "main",
    stock: /(?:^|\/)mime\.types$/,
    homes: list(`
      /etc/nginx /usr/local/etc/nginx /usr/local/nginx/conf /opt/nginx/conf /etc/openresty /usr/local/openresty/nginx/conf`),
    main: /^[ \t]*(?:events|http|stream)\s*\{/m
  },
  references: nginxReferences,
  rejects: anyOf(
    needs(["upstream"], ["server", "state"], "nginx rejects an `upstream` with no `server`."),
    needs([""], ["events"], "nginx rejects a config with no `events` block."),
    onlyBackups,
    lostCertificate
  ),
  repeats: ({ name }) => REPEATABLE2.has(name) && !USUALLY_SINGLE.has(name),
  identity: ({ name, words, type }) => {
    if (type === "block") return name === "location" || name === "upstream" ? words.join(" ") : void 0;
    return REPEATABLE2.has(name) || TOLERATED.test(name) ? void 0 : name;
  },
  inheritedList: (name) => [["allow", "deny"], ...INHERITED_LISTS.map((one) => [one])].find((names2) => names2.includes(name)),
  write: ([name, ...args], isBlock2, asWord2) => name === "if" && isBlock2 ? `if (${args.map(asWord2).join(" ")})` : void 0,
  variable: /\$/
};

// src/dialects/puppet.ts
var heredocOpener = {
  kind: "token",
  starts: "@",
  scan: (scanner, start) => {
    const opener = /@\(\s*"?([^"():/\r\n]{1,200})"?[^()\r\n]{0,100}\)/y;
    opener.lastIndex = start;
    const tag2 = opener.exec(scanner.text)?.[1].trim();
    if (tag2 === void 0) return -1;
    scanner.expectBody(start, tag2);
    return opener.lastIndex;
  }
};
var heredocBodies = {
  kind: "string",
  starts: "\r\n",
  scan: (scanner, start) => {
    let end = -1;
    for (const { opener, tag: tag2 } of scanner.pendingBodies.splice(0)) {
      const from = pastLineEnd(scanner.text, Math.max(start, end));
      end = readHeredoc(scanner, from, (line) => line.replace(/^\s*\|?\s*-?/, "").trim() === tag2);
      if (end < 0) throw unclosed("heredoc", opener, 2);
    }
    return end;
  }
};
function isArrow(word) {
  return /^(?:[-~]>|<[-~])$/.test(word ?? "");
}
function breaksChain({ node }) {
  const chained = isArrow(neighbourOf(node, -1)?.words.at(-1)) || isArrow(neighbourOf(node, 1)?.name);
  return chained ? "It is part of a chain of arrows, and Puppet rejects an arrow left dangling." : void 0;
}
function breaksBody({ doc, node, parent, siblings }) {
  const [before, after] = [neighbourOf(node, -1), neighbourOf(node, 1)];
  if (doc.text[node.end - 1] === ":" && after && siblings.includes(after))
    return "Its attributes would be left with no title.";
  if (node.has(Flag.Terminated) && node.has(Flag.Assigned) && after && doc.text[after.end - 1] === ":")
    return "Its `;` parts two resources.";
  const sharesBranch = parent.name === "case" && node.type === "block" && before?.type === "statement" && siblings.includes(before);
  return sharesBranch ? "Another label shares this branch, and would fall to the next one." : void 0;
}
var parameters = {
  kind: "token",
  starts: "(",
  scan: (scanner, start) => {
    const { words, head } = scanner;
    const follows = /^(?:class|define|function)$/.test(words[0]) && !scanner.text.slice(head?.start, start).includes("(");
    return follows ? scanner.skipBrackets(start) : -1;
  }
};
var puppet = {
  name: "puppet",
  optIn: true,
  files: ["*.pp"],
  comments: [toLineEnd("#"), between("/*", "*/")],
  strings: [
    quoted("'"),
    quoted('"', { interpolation: { opens: ["${"] } }),
    quoted("/", { unclosed: "nothing", when: (scanner, at2) => opensRegex(scanner, at2, /(?:[\w)\]"']|\|>>?)$/) }),
    heredocBodies
  ],
  others: [heredocOpener, parameters, pattern("token", "-~<:", /[-~]>|<[-~]|(?<!:):(?!:)/y)],
  stringsStandAlone: true,
  separators: "()",
  bracketsInWords: true,
  semicolon: "optional",
  newline: true,
  commas: "optional",
  assign: {
    operators: ["=>", "+>", "="],
    value: "expression",
    lists: true,
    isLiteral: (text3) => /^[\w.:-]+$/.test(text3)
  },
  // An arrow ends a statement, and so does the colon after a resource's title or a case's label.
  endsAfterWord: ({ words }) => isArrow(words.at(-1)) || words.at(-1) === ":",
  words: (words) => words.length > 1 && words.at(-1) === ":" ? words.slice(0, -1) : words,
  continues: continuesExpression,
  takesLaterBrace: () => true,
  chains: ["else", "elsif"],
  rejects: anyOf(breaksChain, breaksBody),
  needsComma: (node, doc) => /^\S+\s*[=+]>/.test(doc.slice(node))
};

// src/dialects/swift.ts
var interpolation3 = { opens: ["\\("] };
function startsRegex(scanner, at2) {
  const before = scanner.text.slice(Math.max(at2 - 6, 0), at2);
  return !/[\s)=]/.test(scanner.text[at2 + 1]) && !before.endsWith("func ") && opensRegex(scanner, at2, /[\w)\]}"!?>]$/);
}
function isCaseLabel(node) {
  return node !== void 0 && /^(?:case|default:?)$/.test(node.name);
}
function emptiesCase({ node, parent, siblings }) {
  if (parent.name !== "switch" || isCaseLabel(node)) return void 0;
  const label = neighbourOf(node, -1);
  const index = label && isCaseLabel(label) && label.words.at(-1)?.endsWith(":") ? siblings.indexOf(label) : -1;
  const next = siblings[index + 1];
  return index >= 0 && (!next || isCaseLabel(next)) ? "Swift rejects a `case` with no statement." : void 0;
}
var swift = {
  name: "swift",
  optIn: true,
  files: ["*.swift"],
  comments: [toLineEnd("//"), between("/*", "*/", { nests: true })],
  strings: [
    fenced("#", /(#{1,64})("""(?=[ \t]*[\r\n])|"|\/)/y, (open) => `${open[2]}${open[1]}`),
    quoted('"""', { interpolation: interpolation3 }),
    quoted('"', { oneLine: true, interpolation: interpolation3 }),
    quoted("/", { oneLine: true, unclosed: "nothing", when: startsRegex })
  ],
  stringsStandAlone: true,
  separators: "()[],",
  semicolon: "optional",
  newline: true,
  assign: { operators: ["="], value: "words" },
  continues: (scanner, end, next) => continuesExpression(scanner, end, next) || scanner.words[0] === "guard" && scanner.text.startsWith("else", next),
  resumes: resumesExpression,
  takesLaterBrace: () => true,
  chains: ["else", "catch"],
  rejects: emptiesCase
};

// src/dialects/vcl.ts
var inlineC = {
  kind: "raw",
  starts: "C",
  at: "word",
  scan: ({ text: text3 }, start) => {
    if (text3[start + 1] !== "{") return -1;
    const end = text3.indexOf("}C", start);
    if (end < 0) throw unclosed("inline C", start, 2);
    return end + 2;
  }
};
function defaultBackend(root) {
  const backends = root.children().flatMap(({ node }) => node.name === "backend" ? node : []);
  return backends.find(({ words }) => words[1] === "default") ?? backends[0];
}
function definitions2(place, sink) {
  const { node, up } = place;
  const [kind2, name] = node.words;
  const isDeclared = kind2 === "new" || !up?.up && /^(?:backend|acl|probe|sub|table|director|import)$/.test(kind2);
  if (!up || !isDeclared || !name || name.startsWith("vcl_")) return;
  const implied = name === "default" || kind2 === "backend" && up.remember(defaultBackend, () => defaultBackend(up)) === node;
  sink.define(place, {
    label: `${kind2} ${name}`,
    keys: [name],
    mustBeUsed: !implied && /^(?:backend|acl|probe|sub)$/.test(kind2)
  });
}
function uses(doc, sink) {
  for (const { 0: name, index } of doc.expressions().matchAll(/(?<![\w.-])[A-Za-z][\w-]*/g)) {
    const holder = nodeAround(doc.root, index, index + 1);
    const declares = holder.name === "new" && holder.words[1] === name;
    if (holder.parent?.type !== "root" && holder.name !== "return" && !declares) sink.use(index, [name]);
  }
}
var vcl = {
  name: "vcl",
  files: ["*.vcl"],
  clues: [/vcl \d\.\d;/, /sub vcl_\w+/, /backend \w+\s*\{(?=\s*\.\w)/, /set (?:be)?(?:req|resp)\.[\w.-]+/],
  comments: threeCommentStyles(),
  // VCL has no escapes: "D:\" is a whole string. Fastly's long strings may carry a tag.
  strings: [
    fenced("{", /\{(\w{0,64})"/y, (open) => `"${open[1]}}`),
    quoted('"""', { escapes: "none" }),
    quoted('"', { escapes: "none", oneLine: true })
  ],
  others: [inlineC, pattern("token", ":", /:[A-Za-z0-9+/=]{1,100000}:/y, { at: "word" })],
  stringsStandAlone: true,
  separators: "(),",
  semicolon: "required",
  // Fastly's tables have none.
  needsNoSemicolon: ({ parent }) => parent?.name === "table",
  statementStart: /(?:set|unset|call|return|if)[ \t(]|\.\w+[ \t]*=/y,
  assign: { operators: ["="], value: "words" },
  chains: ["else", "elseif", "elsif", "elif"],
  includes: { names: ["include"], from: "either", homes: ["/etc/varnish", "/usr/local/etc/varnish"] },
  references: { scope: "graph-or-directory", node: definitions2, file: uses, checksUnused: true },
  rejects: anyOf(
    needs([""], ["backend"], "Varnish rejects a config with no backend."),
    needs([""], ["vcl"], "Varnish rejects a config with no version."),
    needs(["backend"], [".host", ".path"], "Varnish rejects a backend with no `.host` or `.path`.")
  ),
  repeats: ({ name }) => /^(?:set|unset|call)$/.test(name),
  write: ([name, value], isBlock2) => name.startsWith(".") && !isBlock2 ? `${name} = ${/^\d+[a-z]+$/.test(value) ? value : `"${value}"`};` : void 0,
  identity: ({ name }) => name.startsWith(".") ? name : void 0
};

// src/dialects/registry.ts
var ALL = [
  ...[hcl, logstash, vcl, icinga, keepalived, dhcpd, junos, bind, nginx, bigip, caddy, dovecot, logrotate, hocon],
  ...[generic, c, swift, groovy, puppet, json, text]
];
var builtInDialects = new Map(ALL.map((dialect2) => [dialect2.name, dialect2]));

// src/syntax/lines.ts
var TAB_WIDTH = 8;
var Lines = class {
  constructor(text3) {
    this.starts = [0];
    this.text = text3;
    if (text3.includes("\r")) {
      for (const end of text3.matchAll(/\r\n?|\n/g)) this.starts.push(end.index + end[0].length);
    } else {
      for (let at2 = text3.indexOf("\n"); at2 >= 0; at2 = text3.indexOf("\n", at2 + 1)) this.starts.push(at2 + 1);
    }
  }
  /** How many lines there are, not counting the nothing that follows a final line end. */
  get count() {
    return this.starts.length - (this.starts.at(-1) === this.text.length ? 1 : 0);
  }
  lineOf(offset) {
    return lastAtOrBefore(this.starts.length, (index) => this.starts[index], offset) + 1;
  }
  pointOf(offset) {
    const line = this.lineOf(offset);
    return { line, column: offset - this.starts[line - 1] + 1 };
  }
  /** Where a line starts; for one past the last, the text's length. */
  startOf(line) {
    return this.starts[line - 1] ?? this.text.length;
  }
  /** Where a line's own text ends, before its line end. */
  endOf(line) {
    if (line >= this.starts.length) return this.text.length;
    const next = this.starts[line];
    return this.text.startsWith("\r\n", next - 2) && next >= 2 ? next - 2 : next - 1;
  }
  isBlank(line) {
    return skipBlanks(this.text, this.startOf(line)) >= this.endOf(line);
  }
  /** The indentation of the line that holds `offset`. */
  indentAt(offset) {
    const start = this.startOf(this.lineOf(offset));
    return this.text.slice(start, skipBlanks(this.text, start));
  }
  indentWidthAt(offset) {
    let width = 0;
    for (const char of this.indentAt(offset)) width += char === "	" ? TAB_WIDTH - width % TAB_WIDTH : 1;
    return width;
  }
  /** The line end in use at `offset`: that of its line, else of the line before. */
  eolAt(offset) {
    const line = Math.min(this.lineOf(offset), this.starts.length - 1);
    if (line < 1) return "\n";
    const end = lineEndFrom(this.text, this.endOf(line));
    return this.text.slice(end, pastLineEnd(this.text, end));
  }
};

// src/syntax/ruby-tags.ts
var TOKEN = /"(?:[^"\\]|\\[\s\S]){0,4000}"|'(?:[^'\\]|\\[\s\S]){0,4000}'|#.*|[.:@$]?\w+[?!]?:?|[\r\n]|\S/g;
var LEADING = /* @__PURE__ */ new Set(["if", "unless", "while", "until", "for", "case", "begin", "def", "class", "module"]);
var LOOPS = /* @__PURE__ */ new Set(["while", "until", "for"]);
var BRANCHES = /* @__PURE__ */ new Set(["else", "elsif", "when", "rescue", "ensure"]);
function rubyRoles(code2) {
  const tokens = code2.match(TOKEN) ?? [];
  const outer = [];
  let opened = 0;
  let leading = "";
  let closedByBrace = false;
  tokens.forEach((token, index) => {
    const first = index === 0 || /^[\r\n;=({|]$|^(?:then|else|do)$/.test(tokens[index - 1]);
    if (/^[\r\n;]$/.test(token)) leading = "";
    if (token === "end" || token === "}") {
      if (opened > 0) opened--;
      else {
        outer.push("close");
        closedByBrace = token === "}";
      }
    } else if (token === "{" && leading && opensPuppetBody(tokens, index)) leading = "";
    else if (token === "{" && closedByBrace && opened === 0 && outer.at(-1) === "close") {
      outer[outer.length - 1] = "else";
    } else if (token === "{" || token === "do" && !LOOPS.has(leading)) opened++;
    else if (LEADING.has(token) && first) {
      opened++;
      leading = token;
    } else if (BRANCHES.has(token) && first && opened === 0 && !closedByBrace) outer.push("else");
  });
  return [...outer, ...Array(opened).fill("open")];
}
function opensPuppetBody(tokens, index) {
  const before = tokens[index - 1];
  return tokens[index + 1] !== "|" && !before.startsWith(".") && !/^[=(,|>]$/.test(before);
}

// src/syntax/tags.ts
var Tags = class {
  constructor() {
    this.all = [];
    this.top = { opener: -1, outer: void 0 };
  }
  add(roles, start, end) {
    if (start < (this.all.at(-1)?.end ?? 0)) return;
    for (const role of roles) {
      const current = this.all.at(-1)?.next ?? this.top;
      const opener = role === "open" ? start : current.opener;
      const next = role === "open" ? { opener, outer: current } : role === "close" && current.outer || { ...current };
      this.all.push({ role, start, end, opener, next });
    }
  }
  /** The index of the last tag that ends at or before `offset`. */
  lastBefore(offset) {
    return lastAtOrBefore(this.all.length, (index) => this.all[index].end, offset);
  }
  branchAt(offset) {
    return this.all[this.lastBefore(offset)]?.next ?? this.top;
  }
  isInsideTag(offset) {
    return (this.all[this.lastBefore(offset) + 1]?.start ?? offset) < offset;
  }
  *within(start, end) {
    const { all } = this;
    for (let index = this.lastBefore(start) + 1; index < all.length && all[index].start < end; index++)
      yield all[index];
  }
  /** Whether the range holds only whole control structures. */
  balancedIn(start, end) {
    if (this.all.length === 0) return true;
    return this.branchAt(start) === this.branchAt(end) && !this.isInsideTag(start) && !this.isInsideTag(end);
  }
  /** Where the control structure that opens at `start` ends, or -1. */
  endOfStructure(start) {
    const [first] = this.within(start, start + 1);
    for (const tag2 of first?.role === "open" ? this.within(start, Number.POSITIVE_INFINITY) : []) {
      if (tag2.role === "close" && tag2.opener === start) return tag2.end;
    }
    return -1;
  }
  /** Whether two offsets lie in different branches of one conditional. */
  separates(first, second) {
    let [a, b] = [this.branchAt(first), this.branchAt(second)];
    while (a && b && a !== b) {
      if (a.opener === b.opener && a.outer === b.outer) return a.opener >= 0;
      if (a.opener > b.opener) a = a.outer;
      else b = b.outer;
    }
    return false;
  }
};

// src/syntax/markers.ts
function unclosedMarker(start) {
  return new ParseError("This template marker is never closed.", start, start + 2);
}
function endOf(text3, start, close) {
  const at2 = text3.indexOf(close, start + 2);
  if (at2 < 0) throw unclosedMarker(start);
  return at2 + close.length;
}
var QUOTED = /"(?:[^"\\]|\\[\s\S]){0,4000}"|'(?:[^'\\]|\\[\s\S]){0,4000}'|`[^`]{0,4000}`/y;
function endOfCode(text3, start, close) {
  for (let at2 = start + 2, depth = 0; at2 < text3.length; at2++) {
    if (depth === 0 && text3.startsWith(close, at2)) return at2 + close.length;
    if (text3[at2] === "{") depth++;
    else if (text3[at2] === "}" && depth > 0) depth--;
    else if ("\"'`".includes(text3[at2])) at2 = Math.max(at2, matchEnd(QUOTED, text3, at2) - 1);
  }
  throw unclosedMarker(start);
}
function tag(end, role) {
  return { kind: "tag", end, roles: role ? [role] : [] };
}
function keywordOf(code2) {
  return /^[-+~\s]*(\w*)/.exec(code2)?.[1] ?? "";
}
var JINJA_OPENERS = /^(?:if|for|macro|call|filter|block|with|raw|trans|autoescape)$/;
var jinja = {
  start: /\{[{%#]/g,
  inWord: /\{[{%]/,
  read(text3, start) {
    if (text3[start + 1] === "#") return { kind: "comment", end: endOf(text3, start, "#}") };
    if (text3[start + 1] === "{") return { kind: "value", end: endOfCode(text3, start, "}}") };
    const end = endOfCode(text3, start, "%}");
    const code2 = text3.slice(start + 2, end - 2);
    const keyword = keywordOf(code2);
    if (keyword === "raw") return { ...tag(end, "open"), literalUntil: /\{%[-+]?\s*endraw/g };
    if (JINJA_OPENERS.test(keyword) || keyword === "set" && !code2.includes("=")) return tag(end, "open");
    if (keyword === "else" || keyword === "elif") return tag(end, "else");
    if (keyword.startsWith("end")) return tag(end, "close");
    return { ...tag(end), supplies: keyword.startsWith("include") };
  }
};
var erb = {
  start: /<%%?/g,
  inWord: /<%/,
  read(text3, start) {
    const sign = text3[start + 2];
    if (sign === "%") return void 0;
    const end = endOf(text3, start, "%>");
    if (sign === "#") return { kind: "comment", end };
    const roles = rubyRoles(text3.slice(start + 2, end - 2).replace(/^[-=]|-$/g, ""));
    return sign === "=" && roles.length === 0 ? { kind: "value", end } : { kind: "tag", end, roles };
  }
};
var go = {
  start: /\{\{/g,
  inWord: /\{\{/,
  read(text3, start) {
    if (matchEnd(/\{\{-?\s*\/\*/y, text3, start) >= 0) {
      return { kind: "comment", end: endOf(text3, endOf(text3, start, "*/") - 2, "}}") };
    }
    const end = endOfCode(text3, start, "}}");
    const code2 = text3.slice(start + 2, end - 2);
    const keyword = keywordOf(code2);
    if (/^(?:if|range|with|define|block)$/.test(keyword)) return tag(end, "open");
    if (keyword === "else" || keyword === "end") return tag(end, keyword === "end" ? "close" : "else");
    return /^[-\s]*(?:\$[\w$, ]*:?=|(?:break|continue)\b)/.test(code2) ? tag(end) : { kind: "value", end };
  }
};
var dollar = {
  start: /\$?\$\{|%\{(?=~?\s*(?:if|for|else|endif|endfor)\b)/g,
  inWord: /[$%]\{/,
  read(text3, start) {
    if (text3[start + 1] === "$") return void 0;
    const end = endOfCode(text3, start, "}");
    if (text3[start] === "$") return { kind: "value", end };
    const keyword = keywordOf(text3.slice(start + 2, end));
    if (keyword.startsWith("end")) return tag(end, "close");
    return tag(end, keyword === "else" ? "else" : "open");
  }
};
function maskFor({ kind: kind2 }, written) {
  const brace = /^\{\{ ?(['"])([{}])\1 ?\}\}$/.exec(written)?.[2];
  return brace ? brace.padStart(written.length) : String.fromCharCode(MASK[kind2]).repeat(written.length);
}
function mask(source, syntax) {
  const [markers, tags, parts] = [/* @__PURE__ */ new Map(), new Tags(), []];
  const finder = new RegExp(syntax.start);
  let at2 = 0;
  for (let found = finder.exec(source); found; found = finder.exec(source)) {
    const start = found.index;
    const marker = syntax.read(source, start);
    if (!marker) continue;
    marker.opens = (marker.roles?.[0] ?? "open") === "open";
    markers.set(start, marker);
    tags.add(marker.roles ?? [], start, marker.end);
    parts.push(source.slice(at2, start), maskFor(marker, source.slice(start, marker.end)));
    at2 = finder.lastIndex = marker.end;
    if (marker.literalUntil) {
      marker.literalUntil.lastIndex = at2;
      finder.lastIndex = marker.literalUntil.exec(source)?.index ?? source.length;
    }
  }
  return { text: parts.join("") + source.slice(at2), markers, tags };
}

// src/syntax/branches.ts
var Branches = class {
  constructor(tags, stack) {
    this.twins = /* @__PURE__ */ new Map();
    this.conditionals = [];
    this.next = 0;
    this.tags = tags.all;
    this.stack = stack;
  }
  /** Acts on the tags that start before `offset`. */
  advanceTo(offset) {
    while (this.next < this.tags.length && this.tags[this.next].start < offset) {
      const tag2 = this.tags[this.next++];
      if (tag2.role === "open") this.conditionals.push({ base: this.stack.length, leftOpen: [], closed: 0, repeats: 0 });
      else if (tag2.role === "else") this.startBranch();
      else this.endConditional(tag2.end);
    }
  }
  /** Whether a `}` here only repeats one that an earlier branch had. If so it is counted. */
  repeatsBrace() {
    const conditional = this.conditionals.at(-1);
    if (!conditional || conditional.repeats === 0 || this.stack.length !== conditional.base) return false;
    conditional.repeats--;
    return true;
  }
  finish(end) {
    this.advanceTo(end);
    while (this.conditionals.length > 0) this.endConditional(end);
    for (const [twin, { host }] of [...this.twins].reverse()) {
      twin.close = host.close;
      twin.end = host.end;
    }
  }
  startBranch() {
    const conditional = this.conditionals.at(-1);
    if (!conditional) return;
    const opened = this.stack.length - conditional.base;
    if (opened > 0) conditional.leftOpen.push(this.stack.splice(conditional.base));
    if (opened < 0) {
      conditional.closed -= opened;
      conditional.base = this.stack.length;
    }
    conditional.repeats = conditional.closed;
  }
  endConditional(end) {
    const conditional = this.conditionals.pop();
    if (!conditional || conditional.leftOpen.length === 0) return;
    const branches = [...conditional.leftOpen, this.stack.splice(conditional.base)];
    const hosts = branches.reduce((most, branch) => branch.length >= most.length ? branch : most);
    this.stack.push(...hosts);
    for (const branch of branches) {
      branch.forEach((block, depth) => {
        block.flags |= Flag.SharedBrace;
        if (branch !== hosts) this.twins.set(block, { host: hosts[depth], from: end });
      });
    }
  }
};

// src/syntax/diagnose.ts
function describeBlock(block) {
  const head = block.words.join(" ").replace(/\s+/g, " ").trim();
  if (!head) return "This block";
  return `The block \`${head.length > 60 ? `${head.slice(0, 59)}\u2026` : head}\``;
}
function likelyCause(error, root, scanner) {
  const { suspectQuote, source } = scanner;
  if (suspectQuote >= 0) return unclosed("quote", suspectQuote, 1);
  if (error.kind !== "brace") return error;
  const lines = new Lines(source);
  const block = firstOutdented(root, source, lines);
  if (!block) return error;
  const message = `${describeBlock(block)} is missing its \`}\`: the one on line ${lines.lineOf(block.close)} is indented less.`;
  return new ParseError(message, block.start, block.open + 1, "brace");
}
function firstOutdented(parent, source, lines) {
  for (const block of parent.children) {
    if (block.type !== "block") continue;
    const inner = firstOutdented(block, source, lines);
    if (inner) return inner;
    if (block.close < 0 || block.has(Flag.List) || !opensLine(source, block.close)) continue;
    if (lines.indentWidthAt(block.close) < lines.indentWidthAt(block.start)) return block;
  }
  return void 0;
}

// src/syntax/values.ts
function opensValueBlock(scanner, at2, assign) {
  const code2 = scanner.text.charCodeAt(at2);
  if (code2 !== OPEN_BRACE && !(code2 === OPEN_BRACKET && assign.lists)) return false;
  if (scanner.lexemeAt(at2)?.kind === "string") return false;
  return !assign.comprehension || matchEnd(assign.comprehension, scanner.text, scanner.peek(at2 + 1)) < 0;
}
function endsAtLine(node, assign) {
  return assign.value === "words" || !node.parent?.has(Flag.List);
}
function readExpression(node, scanner, start, assign) {
  const { words } = scanner;
  const lexeme = scanner.classOf(scanner.text.charCodeAt(start)) & Class.Lexeme ? scanner.lexemeAt(start) : void 0;
  const stringEnd = lexeme?.kind === "string" ? scanner.end : -1;
  const { interpolated } = scanner;
  const content = stringEnd < 0 ? "" : scanner.content();
  const end = scanner.skipExpression(lexeme ? scanner.end : start, endsAtLine(node, assign));
  const word = end === stringEnd ? content : scanner.source.slice(start, end);
  if (end === stringEnd ? interpolated : assign.isLiteral !== void 0) node.computed |= wordBit(words.length);
  words.push(word);
  return end;
}
function extendExpression(block, scanner) {
  const { assign } = scanner.grammar;
  const element = block.parent?.has(Flag.List);
  if (!assign?.lists || assign.value === "single" || !(element || block.has(Flag.Assigned))) return false;
  if (isLineEnd(scanner.text.charCodeAt(block.end)) && !element) return false;
  if (scanner.markers?.has(scanner.peek(block.end))) return false;
  const end = scanner.skipExpression(block.end, endsAtLine(block, assign));
  if (end === block.end) return false;
  const words = [...element ? [] : block.words, scanner.source.slice(block.open, end)];
  becomeStatement(block, words, wordBit(words.length - 1));
  block.end = end;
  return true;
}
function collapseList(list2) {
  if (list2.children.some((child) => child.type === "block")) return;
  const words = list2.parent?.has(Flag.List) ? [] : [...list2.words];
  let computed = 0;
  for (const element of list2.children) {
    element.words.forEach((word, index) => {
      if (element.computed & wordBit(index)) computed |= wordBit(words.length);
      words.push(word);
    });
  }
  becomeStatement(list2, words.length > 0 ? words : [""], computed);
}
function becomeStatement(node, words, computed) {
  node.type = "statement";
  node.words = words;
  node.computed = computed;
  node.children = [];
  node.open = node.close = -1;
  node.flags &= ~Flag.List;
}

// src/syntax/head.ts
var MORE = -2;
var HeadReader = class {
  constructor(scanner) {
    /** How many parentheses were open when the last head stopped. */
    this.depth = 0;
    this.context = { key: false, inList: false, plain: false };
    this.scratch = [];
    this.at = 0;
    this.scanner = scanner;
    this.grammar = scanner.grammar;
  }
  /** Reads from `at`, extending `node`. Returns the offset of the `{` or `[` that opens its body, or -1. */
  read(node, at2, depth) {
    const { scanner, grammar: grammar2, context } = this;
    const fresh = !node.hasWords;
    scanner.words = fresh ? this.scratch : node.words;
    scanner.head = node;
    this.at = at2;
    this.depth = depth;
    context.inList = fresh && node.parent?.has(Flag.List) === true;
    context.plain = false;
    let result = context.inList && grammar2.assign ? this.readValue(node, grammar2.assign) : MORE;
    while (result === MORE) result = this.step(node);
    if (fresh) {
      const words = scanner.words.length > 0 ? scanner.words.slice() : [""];
      node.words = grammar2.words?.(words) ?? words;
      if (result < 0 && scanner.markers && this.isMarker(node.start)) node.flags |= Flag.Supplies;
    }
    while (this.scratch.length > 0) this.scratch.pop();
    scanner.words = this.scratch;
    return result;
  }
  isMarker(at2) {
    return this.scanner.text.charCodeAt(at2) === MASK.value;
  }
  step(node) {
    const { scanner, grammar: grammar2, context } = this;
    const at2 = scanner.skipGap(this.at, false);
    if (at2 >= scanner.text.length) return this.unterminated(node);
    const code2 = scanner.text.charCodeAt(at2);
    const kind2 = scanner.classOf(code2);
    context.key = this.takesOperator(node);
    if (kind2 !== 0) {
      if (isLineEnd(code2)) return this.atLineEnd(node, at2);
      const result = this.atPunctuation(node, at2, code2, kind2);
      if (result !== void 0) return result;
    }
    this.at = node.end = scanner.readWord(at2, context);
    scanner.words.push(scanner.word);
    if (this.depth === 0 && grammar2.endsAfterWord?.(scanner, node)) {
      return scanner.text.charCodeAt(scanner.skipGap(this.at, false)) === OPEN_BRACE ? MORE : -1;
    }
    return MORE;
  }
  takesOperator(node) {
    const { assign } = this.grammar;
    if (!assign || this.depth > 0 || node.has(Flag.Assigned) || node.type === "block") return false;
    return this.scanner.words.length <= 1 || assign.longKeys === true;
  }
  /** Undefined if the character is only the start of a word. */
  atPunctuation(node, at2, code2, kind2) {
    const { scanner, grammar: grammar2, context } = this;
    if (kind2 & Class.Lexeme) {
      if (scanner.rawAt(at2)) {
        this.at = scanner.end;
        return MORE;
      }
      if (kind2 & ~Class.Lexeme && scanner.lexemeAt(at2) && !(context.key && scanner.operatorAt(at2))) return void 0;
    }
    if (kind2 & Class.Operator && context.key && scanner.words.length > 0 && grammar2.assign) {
      const length = scanner.operatorAt(at2);
      if (length > 0) {
        node.flags |= Flag.Assigned;
        this.at = node.end = at2 + length;
        return this.readValue(node, grammar2.assign);
      }
    }
    if (code2 === OPEN_BRACE || code2 === CLOSE_BRACE) {
      if (context.plain || !scanner.isStructural(at2)) return void 0;
      return code2 === OPEN_BRACE ? at2 : this.unterminated(node);
    }
    if (code2 === OPEN_BRACKET && at2 === node.start && !node.parent?.parent && grammar2.assign?.topLevelList) return at2;
    if (code2 === MASK.tag) return this.endsBeforeTag(node, at2) ? -1 : void 0;
    const ends = kind2 & Class.Stop && (code2 === SEMICOLON || code2 === COMMA);
    if (ends && this.depth === 0) {
      if (code2 === COMMA) return -1;
      node.end = at2 + 1;
      node.flags |= Flag.Terminated;
      return -1;
    }
    if (!ends && !(kind2 & Class.Separator)) return void 0;
    if (code2 === OPEN_PAREN || code2 === OPEN_BRACKET) this.depth++;
    else if ((code2 === CLOSE_PAREN || code2 === CLOSE_BRACKET) && this.depth > 0) this.depth--;
    this.at = node.end = at2 + 1;
    return MORE;
  }
  readValue(node, assign) {
    const { scanner, context } = this;
    context.key = false;
    if (assign.value === "line") {
      context.plain = true;
      return MORE;
    }
    const at2 = scanner.skipGap(this.at, assign.value !== "expression" || this.grammar.continues !== void 0);
    if (opensValueBlock(scanner, at2, assign)) return at2;
    if (assign.value === "words" && !context.inList) {
      if (assign.lists) this.at = at2;
      return MORE;
    }
    if (assign.value !== "single") node.end = readExpression(node, scanner, at2, assign);
    else if (matchEnd(/[^,\]}]/y, scanner.text, at2) >= 0) {
      const chosen = scanner.markers ? scanner.tags.endOfStructure(at2) : -1;
      node.end = chosen >= 0 ? chosen : scanner.readWord(at2, context);
      scanner.words.push(chosen >= 0 ? scanner.source.slice(at2, chosen) : scanner.word);
    }
    if (node.end <= at2) {
      if (context.inList) throw new ParseError(`This \`${scanner.text[at2]}\` closes nothing.`, at2, at2 + 1, "brace");
      if (!scanner.markers) throw new ParseError("A value is missing here.", node.start, this.at, "brace");
      node.end = this.at;
    }
    this.at = node.end;
    return this.grammar.semicolon && scanner.text.charCodeAt(scanner.skipGap(node.end, false)) === SEMICOLON ? MORE : -1;
  }
  atLineEnd(node, at2) {
    const { scanner, grammar: grammar2 } = this;
    if (grammar2.newline && this.depth === 0 && !grammar2.continues) return -1;
    const next = scanner.peek(at2);
    if (this.depth === 0) {
      if (grammar2.newline ? !grammar2.continues?.(scanner, node.end, next) : this.endsEarly(node, next)) return -1;
    }
    this.at = scanner.skipGap(at2, true);
    return MORE;
  }
  /** Where line ends mean nothing, a marker may still supply the `;`, or the next line show that it is missing. */
  endsEarly(node, next) {
    const { scanner, grammar: grammar2 } = this;
    if (grammar2.needsNoSemicolon?.(node, scanner.words)) return true;
    const complete = node.type === "block" || scanner.words.length > 1;
    if (complete && grammar2.statementStart && matchEnd(grammar2.statementStart, scanner.text, next) >= 0) {
      if (this.isOutdented(node, next)) return this.unterminated(node) < 0;
    }
    if (!scanner.markers || !this.isMarker(node.end - 1) || matchEnd(/[{;]|=>/y, scanner.text, next) >= 0) return false;
    if (!scanner.tags.balancedIn(node.start, node.end)) return false;
    return this.isMarker(node.start) || this.isOutdented(node, next);
  }
  isOutdented(node, next) {
    this.lines ??= new Lines(this.scanner.source);
    return this.lines.indentWidthAt(next) <= this.lines.indentWidthAt(node.start);
  }
  /** A tag that ends or divides a structure which began before the node also ends the node, if nothing else must. */
  endsBeforeTag(node, at2) {
    const { scanner, grammar: grammar2 } = this;
    const [tag2] = scanner.tags.within(at2, at2 + 1);
    if (!tag2 || tag2.opener >= node.start || this.depth > 0) return false;
    if (scanner.startsOtherBranch(at2) && node.type !== "block") return true;
    const onlyMarkers = this.isMarker(node.start) && this.isMarker(skipBlanksBack(scanner.text, node.end) - 1);
    if (onlyMarkers) return matchEnd(/[{;]/y, scanner.text, scanner.peek(tag2.end)) < 0;
    return grammar2.newline === true && matchEnd(/[ \t]*[\r\n]/y, scanner.text, tag2.end) >= 0;
  }
  unterminated(node) {
    const { semicolon } = this.grammar;
    if (this.scanner.markers) return -1;
    if (this.depth > 0)
      throw new ParseError("A bracket in this statement is never closed.", node.start, node.end, "brace");
    if ((semicolon === "required" || semicolon === "strict") && !this.grammar.needsNoSemicolon?.(node, this.scanner.words)) {
      const start = node.type === "block" ? node.close : node.start;
      throw new ParseError("A `;` is missing after this.", start, node.end);
    }
    return -1;
  }
};

// src/syntax/parser.ts
var NODES_BETWEEN_MEMORY_CHECKS = 1 << 18;
var Parser = class {
  constructor(scanner) {
    /** For blocks that opened inside parentheses, how many of those were open. */
    this.parens = /* @__PURE__ */ new Map();
    this.at = 0;
    this.nodes = 0;
    this.awaitsComma = false;
    this.scanner = scanner;
    this.grammar = scanner.grammar;
    this.root = new Node("root", 0, scanner.text.length, void 0);
    this.root.children = [];
    this.stack = [this.root];
    this.branches = new Branches(scanner.tags, this.stack);
    this.heads = new HeadReader(scanner);
  }
  parse() {
    try {
      if (this.grammar.braces !== "none") this.readAll();
      return this.root;
    } catch (error) {
      throw error instanceof ParseError ? likelyCause(error, this.root, this.scanner) : error;
    }
  }
  get top() {
    return this.stack[this.stack.length - 1];
  }
  readAll() {
    const { text: text3 } = this.scanner;
    for (this.skipSpace(); this.at < text3.length; this.skipSpace()) {
      this.branches.advanceTo(this.at);
      this.readNext(this.at, text3.charCodeAt(this.at));
    }
    this.branches.finish(text3.length);
    if (this.stack.length > 1) throw this.neverClosed();
  }
  /** A heredoc's body can begin at a line end, and belongs to no node of its own. */
  skipSpace() {
    const { scanner } = this;
    if (scanner.pendingBodies.length > 0) {
      this.at = skipBlanks(scanner.text, this.at);
      if (/[\r\n]/.test(scanner.text[this.at] ?? "") && scanner.lexemeAt(this.at))
        this.add("raw", this.at, scanner.end);
    }
    this.at = skipSpace(scanner.text, this.at);
  }
  readNext(at2, code2) {
    const { scanner, grammar: grammar2 } = this;
    const kind2 = scanner.classOf(code2);
    if (kind2 & Class.Comment && scanner.commentAt(at2)) this.add("comment", at2, scanner.end);
    else if (code2 === MASK.tag && scanner.markers?.has(at2)) {
      const marker = scanner.markers.get(at2);
      this.add("raw", at2, marker?.end ?? at2).flags = marker?.supplies ? Flag.Supplies : 0;
    } else if (code2 === CLOSE_BRACE && scanner.isStructural(at2)) this.close(at2, false);
    else if (code2 === CLOSE_BRACKET && (this.top.has(Flag.List) || grammar2.assign?.lists)) this.close(at2, true);
    else if (code2 === COMMA && grammar2.commas) {
      this.awaitsComma = false;
      this.at++;
    } else if (code2 === SEMICOLON && grammar2.semicolon) {
      if (grammar2.semicolon === "strict" && !scanner.markers)
        throw new ParseError("This `;` ends nothing.", at2, at2 + 1);
      this.at++;
    } else if (kind2 & Class.Backslash && scanner.splicesAt(at2)) this.at++;
    else if (kind2 & Class.Lexeme && scanner.rawAt(at2)) this.add("raw", at2, scanner.end);
    else this.readNode(at2);
  }
  add(type, start, end) {
    const node = new Node(type, start, end, this.top);
    this.top.children.push(node);
    this.at = end;
    if (++this.nodes % NODES_BETWEEN_MEMORY_CHECKS === 0) checkMemory();
    return node;
  }
  readNode(start) {
    if (this.awaitsComma) throw new ParseError("A `,` is missing before this.", start, start + 1, "brace");
    const node = this.add("statement", start, start);
    this.afterHead(node, this.heads.read(node, start, 0));
  }
  /** `open` is where the node's `{` or `[` stands, or -1 if it ended without one. */
  afterHead(node, open) {
    if (open >= 0) {
      this.open(open === node.start ? this.earlierHead(node) : node, open);
      return;
    }
    if (node.end === node.start) throw new ParseError("This is not expected here.", node.start, node.start + 1);
    this.at = node.end;
    if (this.grammar.script?.names.includes(node.name)) this.readScript(node, this.grammar.script.end);
    this.finish(node);
  }
  finish(node) {
    if (this.scanner.markers) return;
    this.awaitsComma = this.grammar.commas === "required";
    const fault = this.grammar.check?.(node, this.scanner);
    if (fault && !this.awaitsBrace(node)) throw new ParseError(fault, node.start, node.end, "brace");
  }
  awaitsBrace(node) {
    const { scanner, grammar: grammar2 } = this;
    return node.type === "statement" && grammar2.takesLaterBrace?.(node) === true && scanner.text[scanner.peek(node.end)] === "{";
  }
  /** The statement that a headless `{` belongs to, or else the headless block itself. */
  earlierHead(headless) {
    if (!this.grammar.takesLaterBrace || this.top.has(Flag.List)) return headless;
    const head = neighbourOf(headless, -1);
    if (head?.type !== "statement" || head.has(Flag.Terminated) || !this.grammar.takesLaterBrace(head)) return headless;
    if (this.scanner.skipGap(head.end, true) !== headless.start) return headless;
    const { children } = this.top;
    while (children[children.length - 1] !== head) children.pop();
    head.flags &= ~Flag.Supplies;
    return head;
  }
  open(block, open) {
    const { scanner } = this;
    if (block.type !== "block") {
      block.type = "block";
      block.open = open;
      block.children = [];
    }
    if (scanner.text.charCodeAt(open) === OPEN_BRACKET) block.flags |= Flag.List;
    if (this.heads.depth > 0) this.parens.set(block, this.heads.depth);
    this.branches.advanceTo(open);
    checkDepth(this.stack.push(block) - 1);
    this.at = open + 1;
    const body = this.grammar.embedded?.(block)?.(scanner, open + 1);
    if (!body) return;
    if (body.close < 0) throw this.neverClosed();
    this.addRaw(open + 1, body.close, body.doubtful ? Flag.Doubtful : 0);
  }
  addRaw(from, to, flags) {
    const { text: text3 } = this.scanner;
    const start = skipSpace(text3, from);
    if (start < to) this.add("raw", start, start + text3.slice(start, to).trimEnd().length).flags = flags;
    this.at = to;
  }
  readScript(block, closer) {
    closer.lastIndex = block.end;
    const keyword = closer.exec(this.scanner.text)?.[1];
    if (!keyword) throw new ParseError("This script is never ended.", block.start, block.end);
    block.type = "block";
    block.children = [];
    block.open = block.end - 1;
    block.close = closer.lastIndex - keyword.length;
    this.stack.push(block);
    this.addRaw(block.end, block.close, 0);
    this.stack.pop();
    this.at = block.end = closer.lastIndex;
  }
  close(at2, list2) {
    const { scanner, top: block } = this;
    if (!list2 && this.branches.repeatsBrace()) {
      this.add("raw", at2, at2 + 1);
      return;
    }
    if (block === this.root) throw new ParseError(`This \`${scanner.text[at2]}\` closes nothing.`, at2, at2 + 1);
    if (block.has(Flag.List) !== list2) throw this.neverClosed();
    this.stack.pop();
    block.close = at2;
    block.end = at2 + 1;
    const depth = this.parens.size > 0 ? this.parens.get(block) ?? 0 : 0;
    if (depth > 0 || this.grammar.resumes?.(block, scanner, scanner.peek(block.end))) {
      this.parens.delete(block);
      this.afterHead(block, this.heads.read(block, block.end, depth));
      return;
    }
    if (!extendExpression(block, scanner) && list2) collapseList(block);
    const next = skipBlanks(scanner.text, block.end);
    if (scanner.text.charCodeAt(next) === SEMICOLON && this.grammar.semicolon && this.grammar.semicolon !== "strict") {
      block.end = next + 1;
      block.flags |= Flag.Terminated;
    }
    this.at = block.end;
    this.finish(block);
  }
  neverClosed() {
    const { top } = this;
    const what = top.has(Flag.List) ? "This list is missing its `]`." : `${describeBlock(top)} is missing its \`}\`.`;
    return new ParseError(what, top.start, top.open + 1, "brace");
  }
};

// src/syntax/spans.ts
var Spans = class {
  constructor() {
    this.bounds = [];
  }
  get length() {
    return this.bounds.length / 2;
  }
  /** Looking ahead makes the scanner meet some ranges twice; the second time is ignored. */
  add(start, end) {
    const { bounds } = this;
    if (end > start && (bounds.length === 0 || start >= bounds[bounds.length - 1])) bounds.push(start, end);
  }
  at(index) {
    return { start: this.bounds[index * 2], end: this.bounds[index * 2 + 1] };
  }
  /** The range that holds `offset`. */
  around(offset) {
    const index = this.lastFrom(offset);
    return index >= 0 && this.bounds[index * 2 + 1] > offset ? this.at(index) : void 0;
  }
  /** The ranges that overlap the given one; by default, all. */
  *within(start = 0, end = Number.POSITIVE_INFINITY) {
    for (let index = Math.max(this.lastFrom(start), 0); index < this.length; index++) {
      const range = this.at(index);
      if (range.start >= end) return;
      if (range.end > start) yield range;
    }
  }
  lastFrom(offset) {
    return lastAtOrBefore(this.length, (index) => this.bounds[index * 2], offset);
  }
};
function mergeRanges(ranges) {
  const merged = [];
  for (const { start, end } of [...ranges].sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}
function rangeAround(ranges, offset) {
  const range = ranges[lastAtOrBefore(ranges.length, (index) => ranges[index].start, offset)];
  return range && offset < range.end ? range : void 0;
}
function spaces(text3) {
  return /[\r\n]/.test(text3) ? text3.replace(/[^\r\n]+/g, (run) => " ".repeat(run.length)) : " ".repeat(text3.length);
}
function blank(text3, ranges, keep = false) {
  const parts = [];
  let at2 = 0;
  for (const { start, end } of ranges) {
    const [outside, inside] = [text3.slice(at2, start), text3.slice(start, end)];
    parts.push(keep ? spaces(outside) : outside, keep ? inside : spaces(inside));
    at2 = end;
  }
  parts.push(keep ? spaces(text3.slice(at2)) : text3.slice(at2));
  return parts.join("");
}

// src/syntax/scanner.ts
var Scanner = class {
  constructor(source, grammar2, masked) {
    this.comments = new Spans();
    /** String contents, less their interpolations, which are the `holes` and may nest. */
    this.strings = new Spans();
    this.holes = [];
    this.openHoles = 0;
    this.words = [];
    /** The end of the last lexeme found, and the last word read. */
    this.end = 0;
    this.word = "";
    /** The last string's content, and whether it interpolates. */
    this.contentStart = 0;
    this.contentEnd = 0;
    this.interpolated = false;
    /** Heredocs whose bodies begin on the next line. */
    this.pendingBodies = [];
    /** For each lexeme, how far a search for its end has already failed. */
    this.unclosedUntil = /* @__PURE__ */ new Map();
    /** The opening quote of the first string that looks as if it ran on by mistake. */
    this.suspectQuote = -1;
    this.escapedQuote = "";
    this.brackets = [];
    this.source = source;
    this.text = masked?.text ?? source;
    this.markers = masked?.markers;
    this.tags = masked?.tags ?? new Tags();
    this.grammar = grammar2;
    this.lexicon = lexiconOf(grammar2);
  }
  classOf(code2) {
    return this.lexicon.classOf(code2);
  }
  /** `escapedQuote` is the quote that a backslash may hide in this string. */
  setContent(start, end, interpolated = false, escapedQuote = "") {
    this.contentStart = start;
    this.contentEnd = end;
    this.interpolated = interpolated;
    this.escapedQuote = escapedQuote;
    if (!interpolated) this.strings.add(start, end);
  }
  expectBody(opener, tag2) {
    if (opener > (this.pendingBodies.at(-1)?.opener ?? -1)) this.pendingBodies.push({ opener, tag: tag2 });
  }
  content() {
    const content = this.source.slice(this.contentStart, this.contentEnd);
    const quote4 = this.escapedQuote;
    return quote4 ? content.replaceAll(`\\${quote4}`, quote4) : content;
  }
  find(candidates2, at2, startsWord) {
    if (!candidates2) return void 0;
    for (const lexeme of candidates2) {
      if (lexeme.at === "word" ? !startsWord : lexeme.at === "line" && !opensLine(this.text, at2)) continue;
      const end = lexeme.scan(this, at2);
      if (end < 0) continue;
      this.end = end;
      return lexeme;
    }
    return void 0;
  }
  /** Whether a comment starts at `at`. If so, it runs to `this.end`. */
  commentAt(at2, startsWord = true, lexicon = this.lexicon) {
    if (!this.find(lexicon.comments[this.text.charCodeAt(at2)], at2, startsWord)) return false;
    for (const tag2 of this.markers ? this.tags.within(at2, this.end) : []) {
      if (tag2.role === "open" || tag2.opener >= at2 || !/^\W{1,2}\s*$/.test(this.text.slice(at2, tag2.start))) break;
      this.end = tag2.start;
    }
    this.comments.add(at2, this.end);
    return true;
  }
  /** The string or other lexeme that starts at `at` and runs to `this.end`. */
  lexemeAt(at2, startsWord = true, lexicon = this.lexicon) {
    return this.find(lexicon.lexemes[this.text.charCodeAt(at2)], at2, startsWord);
  }
  /** Whether a `raw` lexeme starts at `at`. If so, it runs to `this.end`. */
  rawAt(at2) {
    return this.find(this.lexicon.raws[this.text.charCodeAt(at2)], at2, true) !== void 0;
  }
  /** The length of the assignment operator at `at`, or 0. */
  operatorAt(at2) {
    const { text: text3 } = this;
    const { assign } = this.grammar;
    if (!assign) return 0;
    for (const operator of assign.operators) {
      if (operator.length === 1 ? text3[at2] !== operator : !text3.startsWith(operator, at2)) continue;
      const next = text3[at2 + 1];
      const compares = operator === "=" && (next === "=" || next === "~") && assign.value !== "line";
      return compares ? 0 : operator.length;
    }
    return 0;
  }
  /** Whether the brace at `at` opens or closes a block. */
  isStructural(at2) {
    const { braces } = this.grammar;
    if (braces !== "whole-word") return braces !== "none";
    const next = this.text.charCodeAt(at2 + 1);
    return at2 + 1 === this.text.length || isSpace(next) || next === MASK.tag;
  }
  /** Where the next word begins, on whatever line. */
  peek(at2) {
    return this.pendingBodies.length > 0 ? at2 : this.skipGap(at2, true);
  }
  /** Passes blanks, comments and joined lines; line ends too if `lines` is set. */
  skipGap(at2, lines) {
    const { text: text3 } = this;
    while (at2 < text3.length) {
      const code2 = text3.charCodeAt(at2);
      const kind2 = this.lexicon.classOf(code2);
      if (code2 === SPACE) at2++;
      else if (kind2 & Class.Space) {
        if (!lines && !isBlank(code2)) break;
        at2 = kind2 & Class.Lexeme && this.lexemeAt(at2) ? this.end : at2 + 1;
      } else if (kind2 & Class.Comment && this.commentAt(at2)) at2 = this.end;
      else if (kind2 & Class.Backslash && this.splicesAt(at2)) at2 = pastLineEnd(text3, at2 + 1);
      else break;
    }
    return at2;
  }
  splicesAt(at2) {
    return this.grammar.splices === true && isLineEnd(this.text.charCodeAt(at2 + 1));
  }
  /** Reads the word at `start` into `this.word`, without its quotes, and returns where it ends. */
  readWord(start, context) {
    const { text: text3, source, grammar: grammar2, lexicon } = this;
    let head = "";
    let from = start;
    let at2 = start;
    while (at2 < text3.length) {
      const code2 = text3.charCodeAt(at2);
      const kind2 = lexicon.classOf(code2);
      if (kind2 === 0) {
        at2++;
        continue;
      }
      if (kind2 & Class.Space || kind2 & Class.Comment && at2 > start && this.commentAt(at2, false)) break;
      const lexeme = kind2 & Class.Lexeme ? this.lexemeAt(at2, at2 === start) : void 0;
      if (lexeme) {
        const alone = lexeme.kind === "string" ? grammar2.stringsStandAlone : lexeme.kind !== "opaque";
        if (alone && at2 > start) break;
        if (lexeme.kind === "string") {
          head += source.slice(from, at2) + this.content();
          from = this.end;
        }
        at2 = this.end;
        if (alone) break;
      } else if (kind2 & Class.Backslash) {
        if (at2 > start && this.splicesAt(at2)) break;
        at2 = Math.min(at2 + (grammar2.escapes ? 2 : 1), text3.length);
      } else if ((code2 === OPEN_PAREN || code2 === OPEN_BRACKET) && grammar2.bracketsInWords && !context.plain) {
        at2 = this.skipBrackets(at2);
      } else if (at2 > start && this.endsWord(at2, code2, kind2, context)) break;
      else at2++;
    }
    this.word = from === start ? source.slice(start, at2) : head + source.slice(from, at2);
    return at2;
  }
  endsWord(at2, code2, kind2, context) {
    if (kind2 & Class.Separator) return true;
    if (kind2 & Class.Operator && context.key && this.operatorAt(at2) > 0) return true;
    if (!(kind2 & Class.Stop)) return false;
    const { braces } = this.grammar;
    if (code2 === OPEN_BRACE) return !context.plain && (!braces || braces === "close-starts-word");
    if (code2 === CLOSE_BRACE) return !context.plain && !braces;
    if (code2 === CLOSE_BRACKET) return context.inList;
    if (code2 !== MASK.tag) return true;
    const marker = this.markers?.get(at2);
    return marker?.opens === false && (this.words.length === 0 || this.grammar.newline === true || this.startsOtherBranch(at2));
  }
  /** Whether the tag at `at` starts another branch of a conditional that the whole node lies in. */
  startsOtherBranch(at2) {
    const [tag2] = this.tags.within(at2, at2 + 1);
    return tag2?.role === "else" && tag2.opener < (this.head?.start ?? 0);
  }
  /** Returns the offset after the bracket that closes the one at `open`. */
  skipBrackets(open) {
    const floor = this.brackets.length;
    this.brackets.push(open);
    checkDepth(this.brackets.length);
    return this.skipCode(open + 1, floor, false, true);
  }
  /** Returns where the expression that goes on at `at` ends: at a comma, an outer bracket or, if asked, a line end. */
  skipExpression(at2, toLineEnd2) {
    return this.skipCode(at2, this.brackets.length, toLineEnd2, false);
  }
  skipCode(at2, floor, toLineEnd2, toBracket) {
    const { text: text3, brackets, lexicon } = this;
    let end = at2;
    while (at2 < text3.length) {
      const code2 = text3.charCodeAt(at2);
      const kind2 = lexicon.classOf(code2);
      if (kind2 === 0) end = ++at2;
      else if (kind2 & Class.Space) {
        if (kind2 & Class.Lexeme && this.lexemeAt(at2)) end = this.end;
        else if (toLineEnd2 && isLineEnd(code2) && brackets.length === floor) {
          const next = this.grammar.continues ? this.peek(at2) : -1;
          if (next <= at2 || !this.grammar.continues?.(this, end, next)) return end;
          at2 = next;
          continue;
        }
        at2 = Math.max(at2 + 1, end);
      } else if (kind2 & Class.Comment && this.commentAt(at2)) at2 = this.end;
      else if (kind2 & Class.Lexeme && this.lexemeAt(at2)) at2 = end = this.end;
      else if (kind2 & Class.Backslash) at2 = end = Math.min(at2 + 2, text3.length);
      else if (code2 === OPEN_PAREN || code2 === OPEN_BRACKET || code2 === OPEN_BRACE) {
        checkDepth(brackets.push(at2));
        end = ++at2;
      } else if (kind2 & Class.Bracket) {
        if (brackets.length === floor) return end;
        const opener = text3.charCodeAt(brackets[brackets.length - 1]);
        if (code2 !== (opener === OPEN_PAREN ? CLOSE_PAREN : opener + 2)) break;
        brackets.pop();
        end = ++at2;
        if (toBracket && brackets.length === floor) return end;
      } else if ((code2 === COMMA || code2 === SEMICOLON) && kind2 & Class.Stop && brackets.length === floor) return end;
      else end = ++at2;
    }
    if (brackets.length === floor) return end;
    const open = brackets[brackets.length - 1];
    throw new ParseError(`This \`${text3[open]}\` is never closed.`, open, open + 1, "brace");
  }
};

// src/syntax/parse.ts
function resultOf(root, scanner, twins) {
  const { comments, strings, holes, tags, markers } = scanner;
  return { root, comments, strings, holes, tags, markers, twins };
}
function parse(text3, grammar2, template) {
  const scanner = new Scanner(text3, grammar2, template && mask(text3, template));
  const parser = new Parser(scanner);
  try {
    return resultOf(parser.parse(), scanner, parser.branches.twins);
  } catch (error) {
    if (isOutOfStack(error)) throw new LimitError("its strings are nested too deeply");
    if (!(error instanceof ParseError) || !grammar2.fallback) throw error;
    try {
      return parse(text3, grammar2.fallback, template);
    } catch {
      throw error;
    }
  }
}
function scan(text3, grammar2, template) {
  const scanner = new Scanner(text3, { ...grammar2, bracketsInWords: false }, template && mask(text3, template));
  const context = { key: false, inList: false, plain: false };
  for (let at2 = scanner.skipGap(0, true); at2 < text3.length; at2 = scanner.skipGap(at2, true)) {
    at2 = /[{};]/.test(scanner.text[at2]) && !scanner.lexemeAt(at2) ? at2 + 1 : scanner.readWord(at2, context);
  }
  return resultOf(new Node("root", 0, text3.length, void 0), scanner, /* @__PURE__ */ new Map());
}

// src/syntax/document.ts
var Document = class _Document {
  constructor(path, text3, dialect2, templateOf2, reader = parse) {
    this.path = path;
    this.text = text3;
    this.dialect = dialect2;
    this.templateOf = templateOf2;
    this.template = templateOf2?.(text3);
    this.reader = reader;
    this.parsed = reader(text3, dialect2, this.template);
  }
  /** Another version of the file, read in the same way. */
  withText(text3) {
    return new _Document(this.path, text3, this.dialect, this.templateOf, this.reader);
  }
  get root() {
    return this.parsed.root;
  }
  get lines() {
    this.lineIndex ??= new Lines(this.text);
    return this.lineIndex;
  }
  /** Keeps something that was worked out about this version for as long as it lives. */
  remember(key, compute) {
    this.memo ??= /* @__PURE__ */ new Map();
    return cached(this.memo, key, compute);
  }
  slice({ start, end }) {
    return this.text.slice(start, end);
  }
  /** The text with all that `where` excludes turned into spaces. */
  view(where) {
    return this.remember(where, () => this.blanked(where));
  }
  /** Like `bare`, but the code inside interpolations stays. */
  expressions() {
    return blank(this.view("code"), this.parsed.strings.within());
  }
  /** Whether a word's value is known only once the file has been expanded or evaluated. */
  isUnknown(node, index) {
    const word = node.words[index];
    if (node.computed & wordBit(index) && !this.dialect.assign?.isLiteral?.(word)) return true;
    return this.template?.inWord.test(word) === true || this.dialect.placeholder?.test(word) === true;
  }
  /** Whether any word of the node could be unknown. */
  mayHaveUnknown(node) {
    return node.computed !== 0 || this.template !== void 0 || this.dialect.placeholder !== void 0;
  }
  blanked(where) {
    const { comments, strings, holes } = this.parsed;
    if (where === "code" || where === "comments") return blank(this.text, comments.within(), where === "comments");
    return blank(this.view("code"), mergeRanges([...strings.within(), ...holes]), where === "strings");
  }
};

// src/dialects/templates.ts
var TEMPLATE_ENDING = /\.(j2|jinja2?|erb|epp|c?tmpl|tpl|tftpl|template)$/;
function has(text3, open, close) {
  const at2 = text3.indexOf(open);
  return at2 >= 0 && text3.includes(close, at2);
}
function byMarkers(text3) {
  if (has(text3, "<%", "%>")) return erb;
  if (has(text3, "{%", "%}") || has(text3, "{#", "#}")) return jinja;
  if (/%\{~?\s*end(?:if|for)\b/.test(text3)) return dollar;
  return /\{\{-?\s*(?:[.$(/]|[A-Za-z_][\w.]*(?!\w|\s*[=,]))/.test(text3) && has(text3, "{{", "}}") ? go : void 0;
}
function byEnding(ending, text3) {
  if (ending.startsWith("j")) return jinja;
  if (ending === "erb" || ending === "epp") return erb;
  return ending === "tftpl" ? dollar : byMarkers(text3) ?? dollar;
}
function readDocument(path, text3, dialect2, reader = parse) {
  return new Document(path, text3, dialect2, (version) => templateOf(path, version, dialect2), reader);
}
function templateOf(path, text3, dialect2) {
  const ending = TEMPLATE_ENDING.exec(path)?.[1];
  if (ending) return byEnding(ending, text3);
  const isConfig = !dialect2.optIn || dialect2.name === "generic";
  const syntax = isConfig && /(?:^|\/)templates\//.test(path) ? byMarkers(text3) : void 0;
  return syntax && masks(text3, syntax) ? syntax : void 0;
}
function masks(text3, syntax) {
  try {
    return mask(text3, syntax).markers.size > 0;
  } catch {
    return false;
  }
}

// src/dialects/detect.ts
var FOREIGN_ENDINGS = new Set(
  list(`
    md mdx markdown rst pod adoc tex htm html xhtml xml xsd svg css scss sass less vue svelte csv tsv log lock sum
    yml yaml toml json jsonc json5 jsonl ipynb ini properties env service proto graphql sql po pot diff patch orig rej
    snap tfstate js jsx cjs mjs ts tsx cts mts py pyi pyc rb rake php pl pm t lua go rs java kt kts scala cs dart ex exs
    erl hs r m mm vim el feature rego sh bash zsh fish bats ps1 bat cmd mk cmake bzl nix vtc pem crt csr pub asc db
    png jpg jpeg gif ico webp pdf zip gz tgz bz2 xz tar jar class so o a dll exe wasm woff woff2 ttf eot mp3 mp4 bin
    te fc spec gitignore dockerignore npmignore gitattributes bashrc zshrc vimrc`)
);
var FOREIGN_NAME = /^(?:(?:docker|container|make|vagrant|gem|rake)file(?:\.\w+)?|(?:readme|\.env)(?:\.(?!conf|cfg|tf)\w+)?|usr\.s?bin\..*|(?:licen[cs]e|change(?:s|log)|notice)(?:\.txt)?)$/;
var NAMED_AFTER_SITES = /(?:^|\/)(?:sites(?:-\w+)?|vhosts?(?:\.d)?|logrotate\.d)\/[^/]*\.(?:[a-z]{2}|service|log)$/;
var SPARE_ENDING = /\.(?:sample|example|dist|default|local|in)$/;
var CONFIG_ENDING = /\.(?:conf|config|cfg|cf)$/;
var PROSE_LINE = /^[^\r\n"'{};=]{0,80}?(?:[A-Za-z][a-z]*[,.]? +){6}/gm;
var SAMPLE_LENGTH = 24e3;
var COMMENT_LINE = /^[ \t]*(?:#(?!TMSH-VERSION|RANCID)|\/\/).*/gm;
var MARKER = /\{\{[^{}]{0,300}\}\}|<%=[^%]{0,300}%>/g;
var TAG = /\{%[^%]{0,1000}%\}|<%[^=][\s\S]{0,2000}?%>/g;
var ENOUGH_CLUES = 12;
var usualPaths = /* @__PURE__ */ new Map();
function withoutTemplateEnding(path) {
  return path.replace(TEMPLATE_ENDING, "");
}
function looksLikeConfig(path) {
  return hasConfigEnding(path) || !/\.[^/]*$/.test(path);
}
function hasConfigEnding(path) {
  return CONFIG_ENDING.test(withoutTemplateEnding(path).replace(SPARE_ENDING, ""));
}
function isForeign(path) {
  const name = withoutTemplateEnding(path.slice(path.lastIndexOf("/") + 1)).toLowerCase();
  const dot = name.lastIndexOf(".");
  if (dot < 0 || !FOREIGN_ENDINGS.has(name.slice(dot + 1))) return FOREIGN_NAME.test(name);
  return name.endsWith(".md") || !NAMED_AFTER_SITES.test(withoutTemplateEnding(path));
}
var exactNames = /* @__PURE__ */ new Map();
var otherNames = [];
for (const dialect2 of builtInDialects.values()) {
  for (const glob2 of dialect2.files) {
    if (/^(?:\*\.[\w]+|[\w.]+)$/.test(glob2)) exactNames.set(glob2, dialect2);
    else
      otherNames.push({ dialect: dialect2, glob: glob2, literal: glob2.split(/[*/]/).reduce((a, b) => b.length > a.length ? b : a) });
  }
}
function lookUp(path) {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const exact = exactNames.get(name) ?? exactNames.get(`*${name.slice(Math.max(name.lastIndexOf("."), 0))}`);
  const fits = (other) => {
    if (!path.includes(other.literal)) return false;
    other.pattern ??= pathEnding([other.glob]);
    return other.pattern.test(path);
  };
  return exact ?? otherNames.find(fits)?.dialect;
}
function dialectByName(path) {
  const plain = withoutTemplateEnding(path);
  const found = lookUp(plain) ?? lookUp(plain.replace(SPARE_ENDING, ""));
  if (found?.optIn) return NAMED_AFTER_SITES.test(plain) ? void 0 : found;
  return found && !isForeign(plain) ? found : void 0;
}
var cluePatterns = /* @__PURE__ */ new Map();
function cluePattern(clues) {
  return new RegExp(`(?:^|[{};])[ \\t]{0,80}(?:${clues.map(({ source }) => source).join("|")})`, "gm");
}
function score(dialect2, path, sample) {
  const { clues, usually } = dialect2;
  const found = /* @__PURE__ */ new Set();
  for (const [clue] of clues ? sample.matchAll(cached(cluePatterns, clues, () => cluePattern(clues))) : []) {
    if (found.add(/[\w-]+/.exec(clue)?.[0] ?? "").size === ENOUGH_CLUES) break;
  }
  if (!usually) return found.size;
  const usual = cached(usualPaths, dialect2, () => pathEnding(usually.files));
  return found.size + (usual.test(path) && usually.shape.test(sample) ? 0.5 : 0);
}
function dialectByContent(path, text3) {
  if (isForeign(path) || /^(?:#!\/|@version:|<\?xml)/.test(text3)) return void 0;
  const sample = text3.slice(0, SAMPLE_LENGTH * 8).replace(COMMENT_LINE, "").slice(0, SAMPLE_LENGTH).replace(TAG, "").replace(MARKER, "\xA7");
  if (!/[{;=]|^!include/m.test(sample)) return void 0;
  let [best2, highest] = [void 0, 0];
  for (const dialect2 of builtInDialects.values()) {
    const points = score(dialect2, withoutTemplateEnding(path), sample);
    if (points > highest) [best2, highest] = [dialect2, points];
  }
  return best2 && isPlausible(best2, highest, path, text3, sample) ? best2 : void 0;
}
function reading(dialect2, path, text3) {
  try {
    readDocument(path, text3, dialect2);
    return "sound";
  } catch (error) {
    return error instanceof ParseError && !/[{}]`/.test(error.message) ? "foreign" : "cut";
  }
}
function isPlausible(dialect2, points, path, text3, sample) {
  const needsSemicolons = dialect2.semicolon === "strict" || dialect2.semicolon === "required";
  if (needsSemicolons && !sample.includes(";") && reading(dialect2, path, text3) === "foreign") return false;
  if (hasConfigEnding(path) || points % 1 > 0 && !path.endsWith(".txt")) return true;
  const isProse = (sample.match(PROSE_LINE)?.length ?? 0) > (sample.match(/^.*\S/gm)?.length ?? 0) / 8;
  if (points >= 2 && !isProse) return true;
  const result = reading(dialect2, path, text3);
  return result === "sound" ? !isProse || needsSemicolons || points > 2 : result === "cut" && !isProse;
}

// src/errors.ts
var UserError = class extends Error {
};
var SYSTEM_CAUSES = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file size limit was reached",
  EISDIR: "it is a directory",
  ELOOP: "its links form a loop",
  ENOENT: "no such file or directory",
  ENOSPC: "no space left on the device",
  ENOTDIR: "no such file or directory",
  EPERM: "operation not permitted",
  EROFS: "the file system is read-only"
};
function causeOf(error) {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_CAUSES[error.code ?? ""] ?? error.message;
}

// src/lint/file-tree.ts
import { posix as posix2 } from "node:path";
var MAX_LINKS = 40;
function directoryOf2(path) {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
function joinPath(directory, path) {
  return directory ? `${directory}/${path}` : path;
}
function isOutside(path) {
  return path === ".." || path.startsWith("../") || /^(?:\/|[A-Za-z]:\/)/.test(path);
}
function isBelow(path, directory) {
  return directory === "" || path.startsWith(`${directory}/`);
}
var FileTree = class {
  constructor(source) {
    this.source = source;
    this.paths = source.list();
    this.listed = new Set(this.paths);
  }
  has(path) {
    return this.listed.has(path);
  }
  isLink(path) {
    return this.source.link(path) !== void 0;
  }
  /** The names in a directory, or undefined if there is no such directory. */
  namesIn(directory) {
    if (!this.entries) {
      this.entries = /* @__PURE__ */ new Map();
      for (const path of this.paths) {
        for (let at2 = path, known = false; at2 !== "" && !known; at2 = directoryOf2(at2)) {
          known = this.entries.has(directoryOf2(at2));
          addTo(this.entries, directoryOf2(at2), at2.slice(at2.lastIndexOf("/") + 1));
        }
      }
    }
    return this.entries.get(directory);
  }
  filesIn(directory) {
    return (this.namesIn(directory) ?? []).map((name) => joinPath(directory, name)).filter((path) => this.has(path));
  }
  /** Where a path leads once its links are followed. That may be outside, or nowhere; undefined for a loop. */
  follow(path) {
    if (this.has(path) && !this.isLink(path)) return path;
    let rest = path.split("/");
    let at2 = "";
    for (let links = 0; rest.length > 0; ) {
      const next = posix2.join(at2, rest.shift() ?? "").replace(/^\.$/, "");
      if (isOutside(next)) return posix2.join(next, ...rest);
      const target = this.has(next) ? this.source.link(next) : void 0;
      if (target === void 0) at2 = next;
      else if (target.startsWith("/")) return posix2.join(target, ...rest);
      else if (++links > MAX_LINKS) return void 0;
      else rest = [...target.split("/"), ...rest];
    }
    return at2;
  }
  /**
   * The files that a shell glob names, links followed, in the order of their names. A template answers to the name of
   * what it generates. `broken` says that the glob also names a link that leads to no file here.
   */
  expand(glob2) {
    const segments = posix2.normalize(glob2).split("/");
    let found = [""];
    let broken = false;
    for (const [index, segment] of segments.entries()) {
      const last = index === segments.length - 1;
      const named2 = found.flatMap((directory) => this.matching(directory, segment, last));
      const followed = named2.map((path) => this.follow(path));
      const exists = (path) => path !== void 0 && !isOutside(path) && (this.has(path) || this.namesIn(path) !== void 0);
      broken ||= !followed.every(exists);
      found = followed.filter(exists).filter((path) => this.has(path) === last);
    }
    return { files: [...new Set(found)], broken };
  }
  matching(directory, segment, last) {
    if (segment === ".") return [directory];
    if (segment === "**") return this.directoriesBelow(directory);
    const path = joinPath(directory, segment);
    if (this.has(path) || this.namesIn(path)) return [path];
    const pattern2 = segmentPattern(segment);
    const fits = (name) => (segment.startsWith(".") || !name.startsWith(".")) && (pattern2.test(name) || last && pattern2.test(name.replace(TEMPLATE_ENDING, "")));
    return (this.namesIn(directory) ?? []).filter(fits).sort().map((name) => joinPath(directory, name));
  }
  directoriesBelow(top) {
    const found = [top];
    for (const directory of found) {
      for (const name of this.namesIn(directory) ?? []) {
        if (this.namesIn(joinPath(directory, name))) found.push(joinPath(directory, name));
      }
    }
    return found;
  }
};
var MAX_WILDCARDS = 6;
function segmentPattern(segment) {
  try {
    return segment.split(/\*+/).length > MAX_WILDCARDS ? /(?!)/ : new RegExp(`^${globSource(segment)}$`);
  } catch {
    return /(?!)/;
  }
}

// src/files/git.ts
function git(root, args, input) {
  const { spawnSync } = __require("node:child_process");
  const { status, error, stdout, stderr } = spawnSync("git", args, { cwd: root, input, maxBuffer: 2 ** 31 - 1 });
  if (error) throw new UserError(`Cannot run git: ${causeOf(error)}.`);
  if (status !== 0) throw new UserError(`git ${args[0]} failed: ${stderr.toString().trim().split("\n")[0]}`);
  return stdout;
}
function gitFields(root, args) {
  return git(root, args).toString().split("\0").slice(0, -1);
}

// src/files/locate.ts
import fs from "node:fs";
import nodePath from "node:path";

// src/config/load.ts
import { posix as posix4 } from "node:path";

// src/fix/edit-map.ts
var EditMap = class {
  constructor(edits) {
    this.edits = edits;
    let shift = 0;
    this.results = edits.map((edit) => {
      const start = edit.start + shift;
      shift += edit.text.length - (edit.end - edit.start);
      return { start, end: start + edit.text.length, edit };
    });
  }
  /** Where the character at an old offset now stands. One inside an edit goes to the start of the edit's text. */
  forward(offset) {
    const index = lastAtOrBefore(this.edits.length, (at2) => this.edits[at2].start, offset);
    if (index < 0) return offset;
    const { start, end, edit } = this.results[index];
    return offset < edit.end ? start : end + offset - edit.end;
  }
  /** Where a range that ended at an old offset now ends. */
  forwardEnd(offset) {
    return this.forward(offset - 1) + 1;
  }
};
function touching(ranges, start, end) {
  const last = lastAtOrBefore(ranges.length, (at2) => ranges[at2].start, end);
  let first = last + 1;
  while (first > 0 && ranges[first - 1].end >= start) first--;
  return ranges.slice(first, last + 1);
}
function overlaps(a, b) {
  return a.start < b.end && b.start < a.end;
}
function isWithin(inner, outer) {
  return outer.start <= inner.start && inner.end <= outer.end;
}

// src/fix/plan.ts
function joinLines(doc, lines, eol, indent) {
  const strings = lines.length > 1 ? stringsIn(doc, lines.join("\n")) : void 0;
  let offset = 0;
  const indented = lines.map((line, index) => {
    const continuesString = [0, 1, 2].some((back) => strings?.around(offset - back));
    offset += line.length + 1;
    return index === 0 || line === "" || continuesString ? line : indent + line;
  });
  return indented.join(eol);
}
function stringsIn({ dialect: dialect2, template }, text3) {
  try {
    return scan(text3, dialect2, template).strings;
  } catch {
    return void 0;
  }
}
var lastFragment;
function parseFragment(doc, text3) {
  if (lastFragment?.doc.dialect !== doc.dialect || lastFragment.doc.template !== doc.template || lastFragment.text !== text3) {
    lastFragment = { doc, text: text3, result: readFragment(doc, text3) };
  }
  return lastFragment.result;
}
function readFragment({ dialect: dialect2, template }, text3) {
  try {
    return parse(text3, { ...dialect2, check: void 0 }, template).root.children.filter((node) => node.hasWords);
  } catch (error) {
    const cause = error instanceof ParseError ? ` ${error.message}` : "";
    return `The new text is not valid ${dialect2.name}.${cause}`;
  }
}
function planRemoval(doc, node, keepsComments) {
  return { doc, start: node.start, end: node.end, gone: [node], adds: [], removes: true, keepsComments };
}
function childrenOver(parent, range) {
  const nodes = [];
  for (let index = Math.max(childIndexAt(parent, range.start), 0); index < parent.children.length; index++) {
    const child = parent.children[index];
    if (child.start >= range.end) break;
    if (overlaps(child, range)) nodes.push(child);
  }
  return nodes;
}
function planRegionRemoval(doc, range) {
  const parent = nodeAround(doc.root, range.start, range.end);
  const nodes = childrenOver(parent, range);
  const inBody = parent.type !== "block" || range.start > parent.open && range.end <= parent.close;
  if (!inBody || !nodes.every((node) => isWithin(node, range)))
    return "The region starts or ends in the middle of a block or statement.";
  const inText = parent.type === "statement" || parent.type === "raw";
  if (inText && !bracketsBalance(doc.view("bare").slice(range.start, range.end)))
    return "The region cuts through a pair of brackets.";
  return {
    doc,
    ...range,
    gone: nodes.filter((node) => node.hasWords),
    adds: [],
    removes: true,
    keepsComments: true,
    inText
  };
}
function bracketsBalance(code2) {
  let depth = 0;
  for (const [bracket] of code2.matchAll(/[[\]{}()]/g)) {
    depth += "([{".includes(bracket) ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}
function planReplacement(doc, node, lines) {
  const { start, end } = node;
  const text3 = joinLines(doc, lines, doc.lines.eolAt(start), doc.lines.indentAt(start));
  if (text3 === "") return planRemoval(doc, node, true);
  if (text3 === doc.slice(node)) return "The new text is the same as the old.";
  const adds = parseFragment(doc, text3);
  if (typeof adds === "string") return adds;
  const lost = lostComment(doc, { start, end: node.type === "block" ? node.open : end }, text3);
  return lost ?? { doc, start, end, gone: [node], adds, edits: [{ start, end, text: text3 }], removes: false };
}
function lostComment(doc, range, text3) {
  for (const comment of doc.parsed.comments.within(range.start, range.end)) {
    const part = doc.text.slice(Math.max(comment.start, range.start), Math.min(comment.end, range.end));
    if (!text3.includes(part)) return `It would drop the comment on line ${doc.lines.lineOf(comment.start)}.`;
  }
  return void 0;
}
function planTextEdit(doc, range, lines, ownsComments) {
  const { start, end } = range;
  const startsLine = start === doc.lines.startOf(doc.lines.lineOf(start));
  const indent = startsLine ? "" : doc.lines.indentAt(start);
  const restMovesDown = lines.length > 1 && lines[lines.length - 1] === "" && !endsLine(doc.text, end) && !opensLine(doc.text, end);
  const text3 = joinLines(doc, lines, doc.lines.eolAt(start), indent) + (restMovesDown ? indent : "");
  if (text3 === doc.slice(range)) return "The new text is the same as the old.";
  const lost = ownsComments ? void 0 : lostComment(doc, range, text3);
  if (lost) return lost;
  const around = nodeAround(doc.root, start, end);
  const inner = around.parent && isWithin(around, range) ? [around] : childrenOver(around, range);
  const gone = inner.filter((node) => node.hasWords && isWithin(node, range));
  const adds = gone.length > 0 ? parseFragment(doc, text3) : [];
  const edits = [{ start, end, text: text3, yields: "text" }];
  return { doc, start, end, gone, adds: typeof adds === "string" ? gone : adds, edits, removes: false };
}
function expandsToLines(doc, node) {
  const { markers } = doc.parsed;
  if (!markers) return false;
  if (node.has(Flag.Supplies) || node.children.some((child) => expandsToLines(doc, child))) return true;
  for (let at2 = node.start; at2 < node.end && node.children.length === 0; at2++) {
    const marker = markers.get(at2);
    if (marker && marker.kind === "tag") return true;
    if (marker && lineEndFrom(doc.text, at2) < marker.end) return true;
  }
  return false;
}
function planCommentOut(doc, node) {
  const { text: text3, lines, dialect: dialect2 } = doc;
  const leader = dialect2.comments.find((comment) => comment.open && !comment.close)?.open;
  if (!leader || dialect2.commas === "required") return `A ${dialect2.name} node cannot be commented out safely.`;
  const comma = skipBlanks(text3, node.end);
  const end = dialect2.commas && text3[comma] === "," ? comma + 1 : node.end;
  if (!endsLine(doc.view("code"), end))
    return "Other code follows on its last line, and would be commented out with it.";
  if (expandsToLines(doc, node)) return "It holds template markers that would still be expanded inside a comment.";
  const indent = lines.indentAt(node.start);
  const lineEnd = lineEndFrom(text3, end);
  const body = text3.slice(node.start, lineEnd).replace(/(\r\n?|\n)([^\r\n]*)/g, (whole, eol, line) => {
    if (line.trim() === "") return whole;
    const kept = line.startsWith(indent) ? indent : "";
    return `${eol}${kept}${leader} ${line.slice(kept.length)}`;
  });
  const space = opensLine(text3, node.start) || /\s/.test(text3[node.start - 1]) ? "" : " ";
  const edits = [{ start: node.start, end: lineEnd, text: `${space}${leader} ${body}`, yields: "comments" }];
  return { doc, start: node.start, end: node.end, gone: [node], adds: [], edits, removes: true };
}

// src/select/selector.ts
var PatternError = class extends Error {
  constructor(message, source, offset) {
    super(message);
    this.source = source;
    this.offset = offset;
  }
  /** The message, then the source with a caret under the fault. */
  describe() {
    const line = this.source.replace(/\s/g, " ");
    return `${this.message}

  ${line}
  ${" ".repeat(this.offset)}^`;
  }
};

// src/select/regex.ts
function compileRegex(source, flags, whole = source, offset = 0) {
  const skipped = source.startsWith("(?i)") ? 4 : 0;
  const body = source.slice(skipped);
  try {
    return new RegExp(body, skipped ? `${flags}i` : flags);
  } catch (error) {
    const cause = reasonOf(error);
    throw new PatternError(`Bad regex: ${cause.toLowerCase()}.`, whole, offset + skipped + faultIn(body, cause));
  }
}
function reasonOf(error) {
  const { message } = error;
  return message.slice(message.lastIndexOf(": ") + 2);
}
function faultIn(source, cause) {
  if (cause.startsWith("Unterminated")) {
    const open = [];
    for (const token of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|[[()]/gs)) {
      if (token[0] === "[") return token.index;
      if (token[0] === "(") open.push(token.index);
      if (token[0] === ")") open.pop();
    }
    return open.at(-1) ?? 0;
  }
  for (let length = 1; length < Math.min(source.length, 2e3); length++) {
    try {
      new RegExp(source.slice(0, length));
    } catch (error) {
      if (reasonOf(error) === cause && source[length - 1] !== "\\") return length - 1;
    }
  }
  return Math.max(source.length - 1, 0);
}
function groupNames(regex) {
  return [...regex.source.matchAll(/\(\?<([A-Za-z_$][\w$]*)>/g)].map((match) => match[1]);
}
var ATOM = /\\(?:[\dcxuk][\w<>]*|.)|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|./gs;
function requiredText({ source, ignoreCase }) {
  const atoms = source.match(ATOM) ?? [];
  let [longest, run, depth] = ["", "", 0];
  for (const [index, atom] of atoms.entries()) {
    if (atom === "|" && depth === 0) return void 0;
    if (atom === "(" || atom === ")") depth += atom === "(" ? 1 : -1;
    const isPlain = depth === 0 && /^(?:[\w"'=:;,<>@#%&~!-]|\\[^\w\s])$/.test(atom) && !/^[*+?{]/.test(atoms[index + 1] ?? "");
    run = isPlain ? run + atom.at(-1) : "";
    if (run.length > longest.length) longest = run;
  }
  return longest.length > 2 && !ignoreCase ? longest : void 0;
}

// src/select/truth.ts
var Truth = { No: 0, Hidden: 1, Maybe: 2, Yes: 3 };
var NO_CAPTURES = Object.freeze({});
var NO = { truth: Truth.No, captures: NO_CAPTURES };
var YES = { truth: Truth.Yes, captures: NO_CAPTURES };
function negate(truth) {
  if (truth === Truth.No) return Truth.Yes;
  return truth === Truth.Yes ? Truth.No : Truth.Maybe;
}
function atMost(match, truth) {
  if (truth === Truth.No) return NO;
  return match.truth <= truth ? match : { truth, captures: match.captures };
}
function both(first, second) {
  if (first === YES || second.truth === Truth.No) return second;
  if (second === YES) return first;
  return { truth: Math.min(first.truth, second.truth), captures: { ...first.captures, ...second.captures } };
}
function better(first, second) {
  return second.truth > first.truth ? second : first;
}

// src/rules/haystack.ts
var Haystack = class _Haystack {
  constructor(view) {
    /** Where each CRLF became one character, as offsets into `text`. */
    this.joins = [];
    this.text = view.includes("\r") ? view.replace(/\r\n?/g, (end, offset) => {
      if (end.length === 2) this.joins.push(offset - this.joins.length);
      return "\n";
    }) : view;
  }
  static of(doc, where) {
    const byWhere = doc.remember(_Haystack, () => /* @__PURE__ */ new Map());
    return cached(byWhere, where, () => new _Haystack(doc.view(where)));
  }
  toFile(offset) {
    return offset + lastAtOrBefore(this.joins.length, (index) => this.joins[index], offset - 1) + 1;
  }
  fromFile(offset) {
    return offset - lastAtOrBefore(this.joins.length, (index) => this.joins[index] + index, offset - 1) - 1;
  }
};

// src/rules/rule.ts
function quote3(text3) {
  const line = text3.slice(0, 400).replace(/\s+/g, " ").trim();
  return `\`${line.length > 200 ? `${line.slice(0, 199)}\u2026` : line}\``;
}
function quoteWords(node) {
  return quote3(node.words.join(" ").trim() || "{ }");
}
function aboutNode({ doc, node }, { truth, captures }) {
  return { doc, node, start: node.start, end: node.end, truth, captures };
}
function withLines(lines, plan) {
  return Array.isArray(lines) ? plan(lines) : lines.fault;
}

// src/rules/code.ts
function headAround(doc, offset) {
  const node = nodeAround(doc.root, offset, offset + 1);
  if (node.type === "statement") return node;
  if (node.type === "block" && offset <= node.open) return { start: node.start, end: node.open + 1 };
  const line = doc.lines.lineOf(offset);
  return { start: doc.lines.startOf(line), end: doc.lines.endOf(line) };
}
function bodyOf(node) {
  return node.type === "block" ? { start: node.open + 1, end: node.close } : node;
}
function capturesOf(found, doc, toFile) {
  const groups = Object.entries(found.indices?.groups ?? {});
  return Object.fromEntries(groups.map(([name, at2]) => [name, at2 ? doc.text.slice(toFile(at2[0]), toFile(at2[1])) : ""]));
}
function code({ regex, where = "code", unless, within, replace: replace2 }) {
  function isExcused(doc, offset) {
    if (!unless) return false;
    const { start, end } = headAround(doc, offset);
    const byStart = doc.remember(unless, () => /* @__PURE__ */ new Map());
    return cached(byStart, `${start} ${end}`, () => unless.test(doc.view("code").slice(start, end)));
  }
  function search(doc, range, outer, context, visit3) {
    const haystack = Haystack.of(doc, where);
    const from = haystack.fromFile(range.start);
    const text3 = haystack.text.slice(from, haystack.fromFile(range.end));
    const toFile = (offset) => haystack.toFile(from + offset);
    for (const found of text3.matchAll(regex)) {
      const [start, end] = [toFile(found.index), toFile(found.index + found[0].length)];
      const subject = doc.text.slice(start, end);
      if (found[0].trim() === "" && (subject.trim() !== "" || start === doc.text.length && /[\r\n]$|^$/.test(doc.text.slice(-1))))
        continue;
      if (isExcused(doc, start + Math.max(found[0].search(/\S/), 0))) continue;
      const plan = replace2 === void 0 ? void 0 : (_places, fill) => withLines(fill(replace2), (lines) => planTextEdit(doc, { start, end }, lines, where === "comments"));
      const captures = { ...outer.captures, ...capturesOf(found, doc, toFile) };
      const node = nodeAround(doc.root, start, Math.min(start + 1, end));
      const describe = () => `Unexpected ${quote3(subject)}.`;
      context.report({ doc, node, start, end, subject, truth: outer.truth, captures, describe, plan }, visit3);
    }
  }
  function searchInside(place, match, context) {
    search(place.doc, bodyOf(place.node), match, context, place.visit);
    if (place.visit.includes.size === 0 || match.truth !== Truth.Yes) return;
    place.walk(
      () => void 0,
      (visit3) => context.covers(visit3.doc) && search(visit3.doc, visit3.doc.root, match, context, visit3)
    );
  }
  return {
    probes: within?.map((selector) => ({ selector, visit: searchInside, reachesIncludes: true })) ?? [],
    file: within ? void 0 : (doc, context) => search(doc, doc.root, YES, context),
    needs: requiredText(regex),
    hasRegex: true,
    lexical: !within
  };
}

// src/rules/forbid.ts
function forbid({ selectors: selectors2, fix, keepComments = false }) {
  const plan = fix && (([{ doc, node }], fill) => {
    if (fix === "remove") return planRemoval(doc, node, keepComments);
    if (fix === "comment-out") return planCommentOut(doc, node);
    return withLines(fill(fix.replace.trim()), (lines) => planReplacement(doc, node, lines));
  });
  const visit3 = (place, match, context) => context.report(
    { ...aboutNode(place, match), describe: () => `Unexpected ${quoteWords(place.node)}.`, plan },
    place
  );
  return {
    probes: selectors2.map((selector) => ({ selector, visit: visit3 })),
    hasRegex: selectors2.some((selector) => selector.hasRegex)
  };
}

// src/rules/refer.ts
function capturesUnknown({ node, doc }, values) {
  if (values.some((value) => doc.dialect.variable?.test(value))) return true;
  if (!doc.mayHaveUnknown(node)) return false;
  return node.words.some((word, index) => values.some((value) => word.includes(value)) && doc.isUnknown(node, index));
}
function refer(from, to, names2) {
  const valuesOf = (captures) => names2.map((name) => captures[name] ?? "");
  function targetsIn(scope, context) {
    const targets = { keys: /* @__PURE__ */ new Set(), incomplete: scope.incomplete };
    const matchers = to.map((selector) => context.matcher(selector));
    for (const root of scope.roots) {
      root.walk((place) => {
        for (const matcher of matchers) {
          const { truth, captures } = matcher.at(place);
          if (truth < Truth.Maybe) continue;
          const values = valuesOf(captures);
          targets.keys.add(JSON.stringify(values));
          targets.incomplete ||= truth === Truth.Maybe || capturesUnknown(place, values);
        }
      });
    }
    return targets;
  }
  return {
    probes: [
      {
        selector: from,
        visit(place, match, context) {
          const targets = context.inScope(to, (scope) => targetsIn(scope, context));
          const values = valuesOf(match.captures);
          if (targets.keys.has(JSON.stringify(values))) return;
          const truth = targets.incomplete || capturesUnknown(place, values) ? Truth.Maybe : match.truth;
          const describe = () => `${quoteWords(place.node)} names ${quote3(values.join(" "))}, which nothing defines.`;
          context.report({ ...aboutNode(place, { truth, captures: match.captures }), describe }, place);
        }
      }
    ],
    hasRegex: [from, ...to].some((selector) => selector.hasRegex),
    scoped: true
  };
}

// src/fix/directives.ts
var SUPPRESSION = /^(?:\W{1,8}|REM )\s*bracelint-(disable-next-line|disable-line|disable|enable)(?![\w-])(.*)/is;
var WORDED_MARKER = /^[^\w\r\n]{1,200}(BEGIN|END)[ \t]+(\S[^\r\n]{0,300})\s*\W{0,8}$/;
var LEADER = String.raw`^[ \t]*(?=[^\w\s"]|(?:@?[Rr][Ee][Mm]|dnl)\b)(?:@?[Rr][Ee][Mm]|dnl|[^\w\s]{1,8}?)[ \t]*`;
var TAG_LINE = new RegExp(String.raw`${LEADER}<\{(/?)([^{}\r\n]{1,300})\}>[^\w\r\n]{0,20}$`, "gm");
var WORDED_LINE = new RegExp(`${LEADER}(?:BEGIN|END)[ \\t].*`, "gm");
function withoutTail(text3) {
  let end = text3.length;
  while (end > 0 && /[\s*/#%=~<>}-]/.test(text3[end - 1])) end--;
  return text3.slice(0, text3.startsWith("*)", end - 2) ? end - 2 : end).trimEnd();
}
function suppressionOf(doc, comment) {
  const [, kind2, rest] = SUPPRESSION.exec(doc.slice(comment)) ?? [];
  if (!kind2) return void 0;
  const ids = withoutTail(rest.split(/(?:^|\s)--(?:\s|$)/)[0]).split(/[\s,]+/);
  return { ...comment, kind: kind2.toLowerCase(), ids: ids.filter(Boolean) };
}
function suppressionsOf(doc) {
  if (!doc.text.includes("bracelint-")) return [];
  return [...doc.parsed.comments.within()].flatMap((comment) => suppressionOf(doc, comment) ?? []);
}
function regionMarkersOf(doc) {
  return doc.remember(findMarkers, () => findMarkers(doc));
}
function lineRange({ 0: line, index }) {
  return { start: index + line.search(/\S/), end: index + line.trimEnd().length };
}
function findMarkers(doc) {
  const { text: text3 } = doc;
  const markers = [];
  if (text3.includes("BEGIN") || text3.includes("END")) {
    const plain = doc.dialect.comments.length === 0;
    for (const range of plain ? [...text3.matchAll(WORDED_LINE)].map(lineRange) : doc.parsed.comments.within()) {
      const [, word, name] = WORDED_MARKER.exec(doc.slice(range).replace(/^@?rem/i, "#")) ?? [];
      if (word) markers.push({ ...range, name: withoutTail(name), opens: word === "BEGIN" });
    }
  }
  for (const line of text3.includes("<{") ? text3.matchAll(TAG_LINE) : []) {
    markers.push({ ...lineRange(line), name: line[2].trim(), opens: line[1] === "" });
  }
  return markers.sort((a, b) => a.start - b.start);
}

// src/fix/regions.ts
function regionsOf(doc) {
  return doc.remember(pair, () => pair(regionMarkersOf(doc)));
}
function pair(markers) {
  const open = /* @__PURE__ */ new Map();
  const regions = [];
  const strays = [];
  for (const marker of markers) {
    const begins = cached(open, marker.name, () => []);
    const begin = marker.opens ? void 0 : begins.pop();
    if (begin) regions.push({ begin, end: marker });
    else (marker.opens ? begins : strays).push(marker);
  }
  regions.sort((a, b) => a.begin.start - b.begin.start);
  const around = [];
  for (const region2 of regions) {
    while (around.length > 0 && around[around.length - 1].end.start < region2.begin.start) around.pop();
    const outer = around.at(-1);
    if (outer && outer.end.start < region2.end.start) [outer.crosses, region2.crosses] = [region2, outer];
    around.push(region2);
  }
  const partners = new Map(regions.flatMap(({ begin, end }) => [[begin, end], [end, begin]]));
  return { regions, partners, strays: [...strays, ...[...open.values()].flat()] };
}

// src/select/words.ts
var NUMBER = /^-?\d+(?:\.\d+)?$/;
var HOLE_START = /[$%]\{|\{[{%]|<%/;
var OPERATORS = /* @__PURE__ */ new Set(["=", "=>", ":"]);
function matchGlob({ literals, gaps }, word) {
  const last = literals.length - 1;
  if (!word.startsWith(literals[0]) || !word.endsWith(literals[last])) return void 0;
  const latest = [];
  latest[last] = word.length - literals[last].length;
  for (let index = last - 1; index > 0; index--) {
    const limit = latest[index + 1] - literals[index].length;
    latest[index] = limit < 0 ? -1 : word.lastIndexOf(literals[index], limit);
  }
  let at2 = literals[0].length;
  if (latest[1] < at2) return void 0;
  return gaps.map((name, index) => {
    const next = name && index + 1 < last ? word.indexOf(literals[index + 1], at2) : latest[index + 1];
    const piece = word.slice(at2, next);
    at2 = next + literals[index + 1].length;
    return piece;
  });
}
function bind2(captures, found) {
  let bound = captures;
  for (const [name, value = ""] of found) {
    if (!name) continue;
    if (Object.hasOwn(bound, name) && bound[name] !== value) return void 0;
    bound = { ...bound, [name]: value };
  }
  return bound;
}
var loweredPatterns = /* @__PURE__ */ new WeakMap();
function lowered(pattern2) {
  switch (pattern2.kind) {
    case "glob":
      return { ...pattern2, literals: pattern2.literals.map((literal) => literal.toLowerCase()) };
    case "not":
      return { ...pattern2, pattern: lowered(pattern2.pattern) };
    case "regex":
      return { ...pattern2, regex: new RegExp(pattern2.regex, "i") };
    default:
      return { ...pattern2, text: pattern2.text.toLowerCase() };
  }
}
function matchText(pattern2, word, captures) {
  switch (pattern2.kind) {
    case "glob": {
      const pieces = matchGlob(pattern2, word);
      return pieces && bind2(
        captures,
        pieces.map((piece, index) => [pattern2.gaps[index], piece])
      );
    }
    case "range":
      return NUMBER.test(word) && Number(word) >= pattern2.low && Number(word) <= pattern2.high ? captures : void 0;
    case "regex": {
      const found = pattern2.regex.exec(word);
      return found ? bind2(captures, Object.entries(found.groups ?? {})) : void 0;
    }
    case "not":
      return matchText(pattern2.pattern, word, captures) ? void 0 : captures;
    default:
      return pattern2.text === word ? captures : void 0;
  }
}
function knownEnds(word) {
  const hole = word.search(HOLE_START);
  if (hole < 0 || word.slice(0, hole).includes('"')) return ["", ""];
  return [word.slice(0, hole), word.slice(Math.max(word.lastIndexOf("}"), word.lastIndexOf("%>") + 1) + 1)];
}
function couldMatch(pattern2, word, doc) {
  if (HOLE_START.test(pattern2.text) || doc.dialect.expression?.test(pattern2.text)) return false;
  const [prefix, suffix] = knownEnds(word);
  if (pattern2.kind === "literal") return pattern2.text.startsWith(prefix) && pattern2.text.endsWith(suffix);
  if (pattern2.kind === "range") return /^[-\d.]*$/.test(prefix + suffix);
  if (pattern2.kind !== "glob") return true;
  const [head, tail] = [pattern2.literals[0], pattern2.literals[pattern2.literals.length - 1]];
  return (head.startsWith(prefix) || prefix.startsWith(head)) && (tail.endsWith(suffix) || suffix.endsWith(tail));
}
function matchWord(pattern2, node, index, doc, captures, hopeful) {
  const word = node.words[index];
  const found = matchText(pattern2, word, captures);
  if (index === 0 && doc.dialect.ignoreCase) {
    return pattern2.kind !== "not" && found || matchText(
      cached(loweredPatterns, pattern2, () => lowered(pattern2)),
      word.toLowerCase(),
      captures
    );
  }
  if (found && pattern2.kind === "not" && !hopeful) {
    return doc.isUnknown(node, index) && couldMatch(pattern2.pattern, word, doc) ? void 0 : found;
  }
  if (found || !hopeful || index === 0 || pattern2.kind === "not") return found;
  if (!doc.isUnknown(node, index) || !couldMatch(pattern2, word, doc)) return void 0;
  const names2 = pattern2.kind === "glob" ? pattern2.gaps : pattern2.kind === "regex" ? groupNames(pattern2.regex) : [];
  return { ...Object.fromEntries(names2.filter(Boolean).map((name) => [name, word])), ...captures };
}
function matchAll(patterns, exact, node, doc, bound, hopeful) {
  const count = node.words.length;
  let next = 0;
  let index = 0;
  let captures = bound;
  let retry;
  for (; ; ) {
    const pattern2 = patterns[next];
    if (pattern2?.kind === "rest") {
      next++;
      retry = { next, index, captures };
      continue;
    }
    if (!pattern2 && (!exact || index === count)) return captures;
    const found = pattern2 && index < count ? matchWord(pattern2, node, index, doc, captures, hopeful) : void 0;
    if (found) {
      captures = found;
      next++;
      index++;
    } else if (hopeful && index === count && index > 1 && standsForSeveral(node, index - 1, doc)) return captures;
    else if (retry && retry.index < count) {
      retry.index++;
      ({ next, index, captures } = retry);
    } else return void 0;
  }
}
function standsForSeveral(node, index, doc) {
  return doc.template !== void 0 && doc.isUnknown(node, index) && knownEnds(node.words[index]).join("") === "";
}
function spellsOperator({ words }) {
  return words.length > 1 && words[1].kind === "literal" && OPERATORS.has(words[1].text);
}
function matchWords(step, node, doc, bound) {
  const patterns = node.has(Flag.Assigned) && spellsOperator(step) ? step.words.toSpliced(1, 1) : step.words;
  const first = patterns[0];
  if (first?.kind === "literal" && first.text !== node.words[0] && !doc.dialect.ignoreCase) return NO;
  const sure = matchAll(patterns, step.exact, node, doc, bound, false);
  if (sure) return sure === bound ? YES : { truth: Truth.Yes, captures: sure };
  const possible = doc.mayHaveUnknown(node) && matchAll(patterns, step.exact, node, doc, bound, true);
  return possible ? { truth: Truth.Maybe, captures: possible } : NO;
}
function matchesName({ words: [first] }, node, doc) {
  return !first || first.kind === "rest" || matchWord(first, node, 0, doc, {}, false) !== void 0;
}

// src/rules/region.ts
var BAD_MARKERS = "A region marker in this file is unclosed or crossed, so it is not clear what to remove.";
function about(doc, { start, end }, name) {
  return {
    doc,
    start,
    end,
    node: nodeAround(doc.root, start, end),
    subject: name,
    truth: Truth.Yes,
    captures: NO_CAPTURES
  };
}
function innerLines({ lines }, { begin, end }) {
  const start = lines.startOf(lines.lineOf(begin.end) + 1);
  return { start, end: Math.max(start, lines.endOf(Math.max(lines.lineOf(end.start) - 1, 1))) };
}
function region(globs2, removes) {
  const patterns = globs2.map((glob2) => glob2.split("*")).map((literals) => ({ literals, gaps: literals.slice(1).fill("") }));
  const wanted = ({ name }) => patterns.some((pattern2) => pattern2.gaps.length === 0 ? pattern2.literals[0] === name : matchGlob(pattern2, name));
  return {
    probes: [],
    file(doc, context) {
      const all = regionsOf(doc);
      const [regions, strays] = [all.regions.filter(({ begin }) => wanted(begin)), all.strays.filter(wanted)];
      const sound = strays.length === 0 && !regions.some(({ crosses }) => crosses);
      const fault = (marker, what) => {
        const describe = () => `The region ${quote3(marker.name)} ${what}.`;
        context.report({
          ...about(doc, marker, marker.name),
          describe,
          ownMessage: true,
          plan: removes ? () => BAD_MARKERS : void 0
        });
      };
      for (const marker of strays) fault(marker, marker.opens ? "is never closed" : "ends here, but never began");
      for (const found of regions) {
        const { begin, end, crosses } = found;
        if (crosses) {
          fault(begin, `crosses the region ${quote3(crosses.begin.name)}`);
          continue;
        }
        const range = { start: begin.start, end: end.end };
        context.report({
          ...about(doc, range, begin.name),
          inner: innerLines(doc, found),
          describe: () => `Unexpected region ${quote3(begin.name)}.`,
          plan: removes ? () => sound ? planRegionRemoval(doc, range) : BAD_MARKERS : void 0
        });
      }
    },
    hasRegex: false,
    lexical: true
  };
}

// src/fix/append.ts
function indentUnit(doc) {
  return doc.remember(firstIndent, () => firstIndent(doc));
}
function firstIndent(doc) {
  for (const block of doc.root.children) {
    const child = block.children.find((node) => node.hasWords && opensLine(doc.text, node.start));
    const unit = child && doc.lines.indentAt(child.start).slice(doc.lines.indentAt(block.start).length);
    if (unit) return unit;
  }
  return doc.dialect.assign ? "  " : "    ";
}
function childIndent(doc, block) {
  const sibling = block.children.findLast((child) => child.hasWords && opensLine(doc.text, child.start));
  if (sibling) return doc.lines.indentAt(sibling.start);
  return block.type === "root" ? "" : doc.lines.indentAt(block.start) + indentUnit(doc);
}
function commasFor(doc, block) {
  const { dialect: dialect2 } = doc;
  const children = dialect2.commas ? block.children.filter((child) => child.hasWords) : [];
  const last = children.at(-1);
  if (!last) return { after: "" };
  const code2 = doc.view("code");
  const hasComma = (node) => code2[skipSpace(code2, node.end)] === ",";
  if (hasComma(last)) return { after: "," };
  const inUse = children.length > 1 && hasComma(children[children.length - 2]);
  const needed = dialect2.commas === "required" || block.has(Flag.List) || dialect2.needsComma?.(last, doc) || inUse;
  return { before: needed ? { start: last.end, end: last.end, text: "," } : void 0, after: "" };
}
function fitsOnLine(doc, block, lines, adds) {
  if (lines.length > 1 || adds[adds.length - 1].end < lines[0].length) return false;
  if (!doc.dialect.newline) return true;
  return [block.children.at(-1), adds[adds.length - 1]].every((node) => node?.has(Flag.Terminated) ?? true);
}
function appendEdits(doc, block, lines, adds) {
  const { text: text3 } = doc;
  const close = block.type === "root" ? text3.length : block.close;
  const contentEnd = skipSpaceBack(text3, close);
  const [eol, indent] = [doc.lines.eolAt(contentEnd), childIndent(doc, block)];
  const commas = commasFor(doc, block);
  const child = joinLines(doc, lines, eol, indent) + commas.after;
  const edits = commas.before ? [commas.before] : [];
  const insert = (at2, added, end = at2) => [...edits, { start: at2, end, text: added }];
  if (contentEnd === 0) return insert(0, child + eol);
  if (block.type === "root" || opensLine(text3, close))
    return insert(lineEndFrom(text3, contentEnd), eol + indent + child);
  if (fitsOnLine(doc, block, lines, adds)) return insert(contentEnd, ` ${child}${contentEnd === close ? " " : ""}`);
  const first = skipBlanks(text3, block.open + 1);
  if (first < contentEnd && doc.lines.lineOf(first) === doc.lines.lineOf(contentEnd)) {
    edits.unshift({ start: block.open + 1, end: first, text: eol + indent });
  }
  return insert(contentEnd, eol + indent + child + eol + doc.lines.indentAt(block.start), close);
}

// src/fix/insert.ts
function named(place, names2) {
  const fold = (word) => place.doc.dialect.ignoreCase ? word.toLowerCase() : word;
  return place.children().filter(({ node }) => names2.some((name) => fold(node.name) === fold(name)));
}
function duplicate(place, added) {
  const identityOf = (node) => place.doc.dialect.identity?.(node, place.node);
  const identity = identityOf(added);
  if (identity === void 0 || !place.someChild((node) => identityOf(node) === identity)) return void 0;
  return `There is a \`${identity}\` here already, and only one is allowed. Use \`set\`.`;
}
function sourceOfList(place, names2) {
  const stock = place.doc.dialect.includes?.stock;
  const isUnknown = ({ node, visit: visit3 }) => visit3.includes.get(node)?.absent === true && !stock?.test(node.words[1]);
  return named(place, names2)[0] ?? place.children().find(isUnknown);
}
function hiddenList(place, added, { display }) {
  const names2 = place.doc.dialect.inheritedList?.(added.name);
  if (!names2 || named(place, names2).length > 0) return void 0;
  for (let outer = place.up; outer; outer = outer.up) {
    const above = outer;
    const source = above.remember(added, () => sourceOfList(above, names2));
    if (!source) continue;
    const { doc, node } = source;
    const where = `${display(doc.path)}:${doc.lines.lineOf(node.start)}`;
    if (names2.includes(node.name))
      return `The block would stop inheriting its parent's \`${node.name}\` list (${where}).`;
    return `The block would stop inheriting any \`${added.name}\` from the include at ${where}, which is not in the repository.`;
  }
  return void 0;
}
function nodesOf(doc, lines) {
  const adds = parseFragment(doc, lines.join("\n"));
  return adds.length === 0 ? "The new text holds no statement." : adds;
}
function planInsert(places, lines, surroundings) {
  const { doc, node: block } = places[0];
  const adds = nodesOf(doc, lines);
  if (typeof adds === "string") return adds;
  const sharesBrace = block.has(Flag.SharedBrace) || block.type === "block" && !doc.parsed.tags.balancedIn(block.open, block.close);
  if (sharesBrace) return "The block's braces are in different branches of a template's control structure.";
  const reasons = places.flatMap(
    (place) => adds.map((added) => duplicate(place, added) ?? hiddenList(place, added, surroundings))
  );
  const edits = appendEdits(doc, block, lines, adds);
  const { start, end } = edits[edits.length - 1];
  return reasons.find(Boolean) ?? { doc, start, end, gone: [], adds, edits, removes: false, appendsTo: block };
}
function keyLength(node, { dialect: dialect2 }) {
  if (node.type === "block" && !node.has(Flag.Assigned) && node.words.length > 1) return Number.POSITIVE_INFINITY;
  return dialect2.repeats?.(node) ? 2 : 1;
}
function planSet(places, lines, surroundings) {
  const [place] = places;
  const adds = nodesOf(place.doc, lines);
  if (typeof adds === "string") return adds;
  const [added] = adds;
  const length = keyLength(added, place.doc);
  const keyOf2 = ({ words }) => length === 2 ? (words[1] ?? "").toLowerCase() : words.slice(1, length).join("\0");
  const found = named(place, [added.name]).filter(({ node: node2 }) => keyOf2(node2) === keyOf2(added));
  if (found.length === 0) return planInsert(places, lines, surroundings);
  if (found.length > 1) return `There are ${found.length} \`${added.name}\` here, and it is not clear which to set.`;
  const [{ doc, node }] = found;
  const plan = planReplacement(doc, node, lines);
  return doc === place.doc || typeof plan === "string" ? plan : { ...plan, users: surroundings.usersOf(doc) };
}

// src/syntax/place.ts
var Place = class _Place {
  constructor(node, up, visit3) {
    this.node = node;
    this.up = up;
    this.visit = visit3;
  }
  static root(doc, includes = /* @__PURE__ */ new Map()) {
    return new _Place(doc.root, void 0, { doc, includes });
  }
  get doc() {
    return this.visit.doc;
  }
  remember(key, compute) {
    this.memo ??= /* @__PURE__ */ new Map();
    return cached(this.memo, key, compute);
  }
  /**
   * Calls `each` with every block and statement directly in here, those of included files too, until it returns true.
   * `enter` hears of each included file. Returns whether it was stopped.
   */
  someChild(each, enter) {
    if (someOf(this.node.children, this.visit, each, enter)) return true;
    const { twins } = this.doc.parsed;
    for (let twin = twins.size > 0 ? twins.get(this.node) : void 0; twin; twin = twins.get(twin.host)) {
      const { from } = twin;
      const shared = twin.host.children.filter((child) => child.start >= from);
      if (someOf(shared, this.visit, each, enter)) return true;
    }
    return false;
  }
  children() {
    const places = [];
    this.someChild((node, visit3) => void places.push(new _Place(node, this, visit3)));
    return places;
  }
  /** Whether there may be more children than can be seen: a marker supplies some, or an include is absent. */
  get incomplete() {
    if (this.visit.includes.size === 0 && !this.doc.template) return false;
    const supplies = (node) => node.has(Flag.Supplies);
    return this.remember(_Place, () => {
      let found = this.node.children.some(supplies);
      const enter = ({ doc }) => {
        found ||= doc.root.children.some(supplies);
      };
      return this.someChild((node, visit3) => supplies(node) || visit3.includes.get(node)?.absent, enter) || found;
    });
  }
  /** The nearest enclosing place that passes `test`. */
  closest(test) {
    let place = this.up;
    while (place && !test(place.node, place)) place = place.up;
    return place;
  }
  /** Visits every block and statement below this place, in the order in which the program would read them. */
  walk(each, enter) {
    this.someChild((node, visit3) => {
      const place = new _Place(node, this, visit3);
      each(place);
      if (node.type === "block") place.walk(each, enter);
    }, enter);
  }
};
function someOf(nodes, visit3, each, enter) {
  const { includes } = visit3;
  for (const node of nodes) {
    if (!node.hasWords) continue;
    if (each(node, visit3) === true) return true;
    if (includes.size === 0) continue;
    for (const doc of includes.get(node)?.docs ?? []) {
      const inner = { doc, includes, via: { node, visit: visit3 } };
      enter?.(inner);
      if (someOf(doc.root.children, inner, each, enter)) return true;
    }
  }
  return false;
}

// src/rules/require.ts
function hasChildNamed(place, selector) {
  return place.remember(selector, () => place.someChild((node, { doc }) => matchesName(selector.steps[0], node, doc)));
}
function inheritedTruth(place, selector, captures, context) {
  let doubt = Truth.No;
  for (let block = place; block; block = block.up) {
    const judge = block;
    if (hasChildNamed(judge, selector)) {
      const search = () => context.matcher(selector).below(judge, captures).truth;
      return Math.max(selector.correlated ? search() : judge.remember(selector.steps, search), doubt);
    }
    if (judge.incomplete) doubt = Truth.Hidden;
  }
  return doubt;
}
function requires({ selectors: selectors2, within, inherited, fix }) {
  function planner(context) {
    if (!fix) return void 0;
    const surroundings = context.surroundings();
    return (places, fill) => withLines(
      fill(("set" in fix ? fix.set : fix.insert).trim()),
      (lines) => ("set" in fix ? planSet : planInsert)(places, lines, surroundings)
    );
  }
  function judge(place, match, context) {
    const { node } = place;
    if (node.type === "statement") return;
    for (const selector of selectors2) {
      const found = inherited ? inheritedTruth(place, selector, match.captures, context) : context.matcher(selector).below(place, match.captures).truth;
      if (found === Truth.Yes) continue;
      const describe = () => `Expected ${quote3(selector.source)} in ${node.parent ? quoteWords(node) : "this file"}.`;
      const about2 = aboutNode(place, { truth: Math.min(match.truth, negate(found)), captures: match.captures });
      context.report(
        { ...about2, end: node.parent ? node.end : 0, detail: selector.source, describe, plan: planner(context) },
        place
      );
    }
  }
  return {
    probes: within?.map((selector) => ({ selector, visit: judge })) ?? [],
    // A fragment is judged as part of its main config, unless the rule is only about the fragment.
    reading: within ? void 0 : (visit3, main, context) => {
      if (!visit3.via || !context.covers(main.doc)) judge(new Place(visit3.doc.root, void 0, visit3), YES, context);
    },
    hasRegex: [...selectors2, ...within ?? []].some((selector) => selector.hasRegex)
  };
}

// src/rules/unique.ts
var COMPARED = 50;
function bothExpand(first, { doc, node }) {
  if (first.path !== doc.path) return Truth.Yes;
  const { tags } = doc.parsed;
  if (tags.separates(first.start, node.start)) return Truth.No;
  return tags.balancedIn(first.start, node.start) ? Truth.Yes : Truth.Maybe;
}
function occurrenceOf({ doc, node }) {
  return { path: doc.path, start: node.start, line: doc.lines.lineOf(node.start) };
}
function keyOf(selector, { doc, node }, { captures }) {
  if (selector.captures.length > 0) return JSON.stringify(selector.captures.map((name) => captures[name]));
  return JSON.stringify([doc.dialect.ignoreCase ? node.name.toLowerCase() : node.name, ...node.words.slice(1)]);
}
function earlierBelow(holder, selector, place, key) {
  const seen = holder?.remember(selector, () => /* @__PURE__ */ new Map()) ?? /* @__PURE__ */ new Map();
  const earlier = seen.get(key)?.slice(0, COMPARED) ?? [];
  addTo(seen, key, occurrenceOf(place));
  return earlier;
}
function occurrencesIn({ roots }, selector, context) {
  const seen = /* @__PURE__ */ new Map();
  for (const root of roots.toSorted((a, b) => a.doc.path < b.doc.path ? -1 : 1)) {
    root.walk((place) => {
      const match = context.matcher(selector).at(place);
      if (match.truth !== Truth.Yes) return;
      addTo(seen, keyOf(selector, place, match), occurrenceOf(place));
    });
  }
  return seen;
}
function earlierInScope(selector, { doc, node }, key, context) {
  const all = context.inScope(selector, (scope) => occurrencesIn(scope, selector, context)).get(key)?.slice(0, COMPARED) ?? [];
  const own = all.findIndex(({ path, start }) => path === doc.path && start === node.start);
  return own < 0 ? all : all.slice(0, own);
}
function unique(selectors2, among = "siblings") {
  const probeFor = (selector) => ({
    selector,
    reachesIncludes: true,
    visit(place, match, context) {
      if (match.truth !== Truth.Yes) return;
      const key = keyOf(selector, place, match);
      const holder = among === "file" ? place.closest(({ parent }) => !parent) : place.up;
      const earlier = among === "scope" ? earlierInScope(selector, place, key, context) : earlierBelow(holder, selector, place, key);
      const truths = earlier.map((other) => bothExpand(other, place));
      const truth = Math.max(Truth.No, ...truths);
      if (truth === Truth.No) return;
      const { path, line } = earlier[truths.indexOf(truth)];
      const first = `${context.display(path)}:${line}`;
      const describe = () => `Unexpected second ${quoteWords(place.node)}; the first is at ${first}.`;
      context.report({ ...aboutNode(place, { truth, captures: { first, ...match.captures } }), describe }, place);
    }
  });
  return {
    probes: selectors2.map(probeFor),
    hasRegex: selectors2.some((selector) => selector.hasRegex),
    scoped: among === "scope"
  };
}

// src/select/compile.ts
var MAX_STEPS = 200;
var WORD_END = /[\s{};]|$/y;
var RANGE = /^(-?\d+(?:\.\d+)?)?\.\.(-?\d+(?:\.\d+)?)?$/;
function compileSelector(source, options = {}) {
  return new Compiler(source, options.bound ?? []).compile(options.relative ?? false);
}
var Compiler = class {
  constructor(source, bound) {
    this.captures = /* @__PURE__ */ new Set();
    this.at = 0;
    this.steps = 0;
    this.negations = 0;
    this.correlated = false;
    this.hasRegex = false;
    this.source = source;
    this.seen = new Set(bound);
  }
  compile(relative) {
    const top = this.take("^");
    const steps = this.chain(relative || top);
    if (this.at < this.source.length) {
      const char = this.source[this.at];
      this.fail(char === "}" ? "This `}` closes nothing." : "A `;` only parts conditions inside `{ }`. Leave it out.");
    }
    const { source, correlated, hasRegex } = this;
    return { source, steps, captures: [...this.captures], correlated, hasRegex };
  }
  fail(message, at2 = this.at) {
    throw new PatternError(`Bad selector: ${message[0].toLowerCase()}${message.slice(1)}`, this.source, at2);
  }
  peek() {
    this.at = matchEnd(/\s*/y, this.source, this.at);
    return this.source[this.at] ?? "";
  }
  /** Whether an operator comes next, as a word of its own. */
  sees(operator) {
    this.peek();
    return this.source.startsWith(operator, this.at) && matchEnd(WORD_END, this.source, this.at + operator.length) >= 0;
  }
  take(operator) {
    const found = this.sees(operator);
    if (found) this.at += operator.length;
    return found;
  }
  chain(direct) {
    const steps = [this.step(this.take(">>") || !(this.take(">") || direct))];
    for (; ; ) {
      const deep = this.take(">>");
      if (!deep && !this.take(">")) return steps;
      steps.push(this.step(deep));
    }
  }
  atStepEnd() {
    return ["", "{", "}", ";"].includes(this.peek()) || this.sees(">") || this.sees(">>");
  }
  step(deep) {
    if (++this.steps > MAX_STEPS) this.fail(`It has more than ${MAX_STEPS} steps.`);
    const step = { deep, words: [], exact: false, blocksOnly: false, conditions: [] };
    while (!this.atStepEnd()) {
      if (step.exact) this.fail("No word can follow `$`.");
      if (this.sees("^")) this.fail("`^` can only start a selector. Quote it to match the character.");
      if (this.take("$")) step.exact = true;
      else step.words.push(this.take("...") ? { kind: "rest", text: "..." } : this.word());
    }
    while (this.peek() === "{") {
      step.blocksOnly = true;
      step.conditions.push(...this.conditions());
    }
    if (step.words.length === 0 && !step.blocksOnly) this.fail("A word is expected here.");
    if (!this.atStepEnd()) this.fail("Only `>` or `>>` can follow `}`. Quote a word that holds braces.");
    return step;
  }
  conditions() {
    const open = this.at++;
    const conditions = [];
    for (let next = this.peek(); next !== "}"; next = this.peek()) {
      if (next === "") this.fail("This `{` is never closed.", open);
      if (next === ";") {
        this.at++;
        continue;
      }
      const negated = this.take("not");
      this.negations += Number(negated);
      conditions.push({ negated, steps: this.chain(true) });
      this.negations -= Number(negated);
    }
    this.at++;
    return conditions;
  }
  capture(name) {
    this.correlated ||= this.seen.has(name);
    this.seen.add(name);
    if (this.negations === 0) this.captures.add(name);
  }
  word() {
    const start = this.at;
    if (this.source[start] === "!" && matchEnd(/![\p{L}\d"'*/]/uy, this.source, start) >= 0) {
      this.at++;
      this.negations++;
      const pattern2 = this.word();
      this.negations--;
      return { kind: "not", pattern: pattern2, text: pattern2.text };
    }
    if (matchEnd(/re["']/y, this.source, start) >= 0) return this.regex();
    const glob2 = this.glob();
    const text3 = this.source.slice(start, this.at);
    if (glob2.gaps.length > 0) return { kind: "glob", text: text3, ...glob2 };
    const range = text3 === ".." ? null : RANGE.exec(text3);
    if (!range) return { kind: "literal", text: glob2.literals[0] };
    const [low, high] = [Number(range[1] ?? Number.NEGATIVE_INFINITY), Number(range[2] ?? Number.POSITIVE_INFINITY)];
    if (low > high) this.fail("This range is empty: its lower end comes first.", start);
    return { kind: "range", text: text3, low, high };
  }
  regex() {
    this.at += 2;
    const offset = this.at + 1;
    const text3 = this.quoted() ?? this.fail("This quote is never closed.");
    if (matchEnd(WORD_END, this.source, this.at) < 0)
      this.fail("A space is expected here. Write `(?i)` to ignore case.");
    const regex = compileRegex(text3, "", this.source, offset);
    for (const name of groupNames(regex)) this.capture(name);
    this.hasRegex = true;
    return { kind: "regex", text: `re:${text3}`, regex };
  }
  /** The text between the quotes that start here, as written; undefined if they never close. */
  quoted() {
    const quote4 = this.source[this.at];
    const paired = matchEnd(quote4 === '"' ? /"(?:[^"\\]|\\.)*"/sy : /'(?:[^'\\]|\\.)*'/sy, this.source, this.at);
    const end = paired >= 0 ? paired : this.source.indexOf(quote4, this.at + 1) + 1;
    if (end <= 0) return void 0;
    const text3 = this.source.slice(this.at + 1, end - 1);
    this.at = end;
    return text3;
  }
  glob() {
    const { source } = this;
    const start = this.at;
    const glob2 = { literals: [""], gaps: [] };
    const append2 = (text3) => {
      glob2.literals[glob2.literals.length - 1] += text3;
    };
    while (matchEnd(WORD_END, source, this.at) < 0) {
      const char = source[this.at];
      const gapEnd = matchEnd(/\*+|<[A-Za-z_]\w*(?:-[A-Za-z]\w*)*>/y, source, this.at);
      if (gapEnd >= 0) {
        const name = char === "*" ? "" : source.slice(this.at + 1, gapEnd - 1);
        if (name) this.capture(name);
        glob2.gaps.push(name);
        glob2.literals.push("");
        this.at = gapEnd;
        continue;
      }
      const opensQuote = char === '"' || char === "'" && !/\w/.test(source[this.at - 1] ?? "");
      const text3 = opensQuote ? this.quoted() : void 0;
      if (text3 !== void 0) append2(text3.replaceAll(`\\${char}`, char));
      else if (opensQuote && this.at === start) this.fail("This quote is never closed.");
      else append2(source[this.at++]);
    }
    return glob2;
  }
};

// src/config/globs.ts
import { posix as posix3 } from "node:path";
function globMatcher(globs2, directory) {
  if (globs2.length === 0) return () => false;
  let tests;
  return (path) => {
    tests ??= globs2.map(compile);
    const relative = directory === "" ? path : posix3.relative(`/${directory}`, `/${path}`);
    const last = tests.findLast(({ matches }) => matches(relative));
    return last ? !last.negated : tests[0].negated;
  };
}
function compile(written) {
  const micromatch = require_micromatch();
  const negated = /^!(?!\()/.test(written);
  const glob2 = written.slice(Number(negated)).replace(/\/+$/, "");
  const rooted = glob2.includes("/") ? glob2.replace(/^\.?\//, "") : `**/${glob2}`;
  const below = /[*?\]})]$/.test(glob2) || /\*[^/]*$/.test(glob2) ? [] : [`${rooted}/**`];
  const matchers = [rooted, ...below].map(
    (pattern2) => micromatch.matcher(pattern2 || "**", { dot: true, windows: false })
  );
  const matches = (path) => {
    const subject = glob2.includes("/") ? path : path.replace(/^(?:\.\.\/)+/, "");
    return matchers.some((matcher) => matcher(subject));
  };
  return { negated, matches };
}

// src/config/nearest.ts
function distance(a, b) {
  let [twoBack, oneBack] = [[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(oneBack[j] + 1, row[j - 1] + 1, oneBack[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    [twoBack, oneBack] = [oneBack, row];
  }
  return oneBack[b.length];
}
var COMPARED_LENGTH = 80;
function byNearness(word, candidates2) {
  const wanted = word.toLowerCase().slice(0, COMPARED_LENGTH);
  const gapTo = (text3) => {
    const other = text3.toLowerCase().slice(0, COMPARED_LENGTH);
    const gap = distance(wanted, other) / Math.max(wanted.length, other.length, 1);
    return other.includes(wanted) || other.length > 2 && wanted.includes(other) ? gap / 2 : gap;
  };
  return [...candidates2].map((text3) => ({ text: text3, gap: gapTo(text3) })).sort((a, b) => a.gap - b.gap);
}
function didYouMean(word, candidates2) {
  const [best2] = byNearness(word, candidates2);
  return best2 ? ` Did you mean "${best2.text}"?` : "";
}

// src/config/shape.ts
var ShapeError = class extends Error {
  constructor(path, message) {
    super(message);
    this.path = path;
  }
};
function isMap(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function listed(words) {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words[words.length - 1]}` : words[0];
}
function expectation(shape) {
  switch (shape.type) {
    case "string":
      return shape.expected ?? "text";
    case "boolean":
      return "true or false";
    case "enum":
      return listed(shape.values.map((value) => `"${value}"`));
    case "array":
      return shape.max ? `a list of ${shape.max}` : `a list${shape.min ? " that is not empty" : ""}`;
    case "either":
      return listed(shape.options.map(expectation));
    case "object":
      return shape.required ? `{ ${shape.required.map((key) => `${key}: \u2026`).join(", ")} }` : "a map";
    default:
      return "a map";
  }
}
function fitsSort(shape, value) {
  if (shape.type === "either") return shape.options.some((option2) => fitsSort(option2, value));
  if (shape.type === "string" || shape.type === "enum") return typeof value === "string";
  if (shape.type === "boolean") return typeof value === "boolean";
  return shape.type === "array" ? Array.isArray(value) : isMap(value);
}
function mismatch(shape, value, path) {
  const key = path.findLast((part) => typeof part === "string");
  const found = value === null || value === "" ? "is empty" : `is ${JSON.stringify(value).slice(0, 60)}`;
  const quoting = typeof value !== "string" && value !== null && fitsSort(shape, "") ? " If that is meant as text, quote it." : "";
  const near = shape.type === "enum" && typeof value === "string" ? didYouMean(value, shape.values) : "";
  return new ShapeError(
    path,
    `${key ? `"${key}"` : "The config"} must be ${expectation(shape)}, but ${found}.${quoting}${near}`
  );
}
function checkKeys(value, known, path) {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== void 0)
    throw new ShapeError([...path, unknown], `Unknown key "${unknown}".${didYouMean(unknown, known)}`);
}
function validateVariant(shape, value, path) {
  const names2 = Object.keys(shape.variants);
  const allKeys = names2.flatMap((name2) => Object.keys(shape.variants[name2].keys));
  checkKeys(value, allKeys, path);
  const [name, other] = Object.keys(value).filter((key) => names2.includes(key));
  if (!name || other) {
    throw new ShapeError(other ? [...path, other] : path, `A ${shape.noun} needs exactly one of ${listed(names2)}.`);
  }
  const stray = Object.keys(value).find((key) => !(key in shape.variants[name].keys));
  if (stray) {
    const owners = listed(names2.filter((owner) => stray in shape.variants[owner].keys));
    throw new ShapeError([...path, stray], `"${stray}" goes with ${owners}, and not with ${name}.`);
  }
  validate(shape.variants[name], value, path);
}
function validateEither(shape, value, path) {
  const options = shape.options.filter((option2) => fitsSort(option2, value));
  const named2 = options.find(
    (option2) => option2.type === "object" && option2.required?.[0] && option2.required[0] in value
  );
  if (!named2 && isMap(value) && shape.options.some(({ type }) => type === "enum") && options[0].type === "object")
    throw mismatch(shape, value, path);
  if (!named2 && options.length > 1 && isMap(value)) {
    checkKeys(
      value,
      options.flatMap((option2) => option2.type === "object" ? Object.keys(option2.keys) : []),
      path
    );
  }
  const chosen = named2 ?? options[0];
  if (chosen.type === "enum" && !chosen.values.includes(value)) throw mismatch(shape, value, path);
  validate(chosen, value, path);
}
function validate(shape, value, path = []) {
  if (!fitsSort(shape, value)) throw mismatch(shape, value, path);
  if (shape.type === "either") validateEither(shape, value, path);
  else if (typeof value === "string") {
    const valid = shape.type === "enum" ? shape.values.includes(value) : value !== "" || "mayBeEmpty" in shape && shape.mayBeEmpty;
    if (!valid || shape.type === "string" && shape.pattern?.test(value) === false) throw mismatch(shape, value, path);
  } else if (shape.type === "array" && Array.isArray(value)) {
    if (value.length < (shape.min ?? 0) || value.length > (shape.max ?? value.length))
      throw mismatch(shape, value, path);
    for (const [index, item] of value.entries()) validate(shape.items, item, [...path, index]);
  } else if (isMap(value)) {
    if (shape.type === "variants") validateVariant(shape, value, path);
    if (shape.type === "record")
      for (const [key, item] of Object.entries(value)) validate(shape.values, item, [...path, key]);
    if (shape.type !== "object") return;
    checkKeys(value, Object.keys(shape.keys), path);
    const missing = shape.required?.find((key) => !(key in value));
    if (missing) throw new ShapeError(path, `"${missing}" is missing here.`);
    for (const [key, item] of Object.entries(value)) validate(shape.keys[key], item, [...path, key]);
  }
}

// src/config/schema.ts
var WHERE = ["code", "bare", "strings", "comments"];
var DATE = /^\d{4}-\d{2}-\d{2}$/;
var SEVERITIES = ["error", "warning", "notice"];
var text2 = (description) => ({ type: "string", description });
var anyText = (description) => ({ type: "string", description, mayBeEmpty: true });
var flag = (description) => ({ type: "boolean", description });
var oneOf = (values, description) => ({ type: "enum", values, description });
var either = (description, ...options) => ({
  type: "either",
  options,
  description
});
var listOf = (items, description) => ({ type: "array", items, description });
var texts = (description, min = 1) => either(description, text2(), { type: "array", items: text2(), min });
var glob = {
  type: "string",
  pattern: /^(?![\s\S]*(?:\*[^*/]+){7})/,
  expected: "a glob with at most 6 wildcards in a name"
};
var globs = (description, min = 1) => either(description, glob, { type: "array", items: glob, min });
var only = (key, value) => ({ type: "object", keys: { [key]: value }, required: [key] });
var example = {
  type: "object",
  keys: { code: anyText("Text that the rule reports."), output: anyText("The text once it is fixed.") },
  required: ["code"]
};
var common = {
  message: text2("What to tell the user. A template: <name> is a capture."),
  description: text2("Why the rule matters. Shown by `bracelint rules ID`."),
  severity: oneOf([...SEVERITIES, "off"], "Only errors fail a run. The default is error."),
  undecided: oneOf(
    ["notice", "ignore"],
    "What becomes of a finding that rests on something unknown. The default is notice."
  ),
  secret: flag("What the rule finds is a secret, so reports show no source line for it."),
  url: text2("Where to read more."),
  files: globs("Globs for the files that the rule covers. One without a / matches at any depth."),
  ignore: globs("Globs for files that the rule leaves alone.", 0),
  dialect: texts("The rule covers only files of this dialect, or of these."),
  "enforce-from": {
    type: "string",
    pattern: DATE,
    expected: "a date such as 2027-03-01",
    description: "Before this UTC date a finding is a warning, and is not fixed."
  },
  tests: {
    type: "object",
    description: "Examples that `bracelint test` runs.",
    keys: { valid: listOf(anyText()), invalid: listOf(either(void 0, anyText(), example)) }
  }
};
function kind(name, value, own = {}) {
  return [name, { type: "object", keys: { [name]: value, ...own, ...common }, required: [name] }];
}
var replace = only("replace", anyText("The new text. A template: <match> is the old text."));
var dangling = oneOf(["hold", "ignore"], "With ignore, a block goes although something still refers to it.");
var variants = Object.fromEntries([
  kind("forbid", texts("Selectors. Each node that one matches is a finding."), {
    prune: flag("Also remove each parent that the removal leaves empty."),
    comments: oneOf(["remove", "keep"], "With keep, the comment lines above a removed node stay."),
    dangling,
    fix: either("How to fix a finding.", oneOf(["remove", "comment-out"]), replace)
  }),
  kind("require", texts("Selectors. Each must match a child of every `in` block."), {
    in: texts("Selectors for the blocks to judge. The default is the file."),
    inherited: flag("A block with no child of that name is judged by the nearest enclosing block that has one."),
    fix: either(
      "How to fix a finding.",
      only("insert", text2("Text to append as the last child.")),
      only("set", text2("Text to put in place of the child of the same name, or else to append."))
    )
  }),
  kind("code", either("A regex, or { text: literal }. Each match is a finding.", text2(), only("text", text2())), {
    in: texts("Selectors for the nodes to search inside. The default is the file."),
    where: oneOf(WHERE, "Which text the regex sees. The default is code: all but comments."),
    unless: text2("A regex. A match is dropped if the statement or block head that holds its start matches."),
    dangling,
    fix: replace
  }),
  kind("region", texts("The name in BEGIN NAME and END NAME comments. * is allowed."), {
    dangling,
    fix: oneOf(["remove"], "Remove the region, markers included.")
  }),
  kind("unique", texts("A selector. No two siblings may match it with the same captures or words."), {
    among: oneOf(["siblings", "file", "scope"], "Which matches are compared. A file counts with all that it includes.")
  }),
  kind("refer", {
    type: "object",
    description: "Each `from` needs a `to` in its scope with the same captures.",
    keys: { from: text2("A selector for what refers."), to: texts("Selectors for what is referred to.") },
    required: ["from", "to"]
  })
]);
var delimiters = (description) => listOf(either(void 0, text2(), { type: "array", items: text2(), min: 2, max: 2 }), description);
var dialect = {
  type: "object",
  keys: {
    extends: text2("The dialect to start from. The default is generic."),
    files: globs("Globs for its files."),
    comments: delimiters("A string starts a comment that runs to the line end; a pair delimits one."),
    strings: delimiters("Quotes. A pair gives different opening and closing ones.")
  }
};
var configShape = {
  type: "object",
  keys: {
    extends: texts("Packs (bracelint:NAME), single rules of one (bracelint:NAME/RULE), or relative paths.", 0),
    dialects: {
      type: "record",
      description: "Assigns files to a dialect, or defines one.",
      values: either(void 0, globs("Globs.", 0), dialect)
    },
    ignore: globs("Globs for files that no rule covers.", 0),
    roots: {
      type: "record",
      description: "Where deployed directories are in the repository, for includes.",
      values: anyText()
    },
    rules: {
      type: "record",
      description: "Rules by id. An inherited id takes off or a severity.",
      values: either(void 0, oneOf(["off", ...SEVERITIES]), { type: "variants", variants, noun: "rule" })
    }
  }
};
function asList(value) {
  if (value === void 0) return [];
  return Array.isArray(value) ? value : [value];
}
function isDate(value) {
  return DATE.test(value) && new Date(value).toJSON()?.startsWith(value) === true;
}

// src/config/compile-rule.ts
function at(path, compile2) {
  try {
    return compile2();
  } catch (error) {
    throw error instanceof PatternError ? new ShapeError(path, error.describe()) : error;
  }
}
function selectors(path, sources, options) {
  return asList(sources).map((source, index) => at([...path, index], () => compileSelector(source, options)));
}
function compileCode(definition, pattern2, within) {
  const { where, unless, fix } = definition;
  const source = typeof pattern2 === "string" ? pattern2 : escapeRegExp(pattern2.text.replace(/\r\n?/g, "\n"));
  const regex = at(["code"], () => compileRegex(source, "gm"));
  return code({
    regex: groupNames(regex).length > 0 ? new RegExp(regex, `${regex.flags}d`) : regex,
    unless: unless === void 0 ? void 0 : at(["unless"], () => compileRegex(unless, "m")),
    replace: fix?.replace,
    where,
    within
  });
}
function compileRefer({ from: fromSource, to: toSources }) {
  const [from] = selectors(["refer", "from"], fromSource);
  const to = selectors(["refer", "to"], toSources);
  const names2 = from.captures.filter((name) => to.every(({ captures }) => captures.includes(name)));
  if (names2.length === 0) throw new ShapeError(["refer"], '"from" and "to" must share a capture, such as <name>.');
  return refer(from, to, names2);
}
function compileCheck(definition) {
  const { fix } = definition;
  const within = definition.in === void 0 ? void 0 : selectors(["in"], definition.in);
  if (definition.code !== void 0) return compileCode(definition, definition.code, within);
  if (definition.refer) return compileRefer(definition.refer);
  if (definition.region) return region(asList(definition.region), fix === "remove");
  if (definition.unique) return unique(selectors(["unique"], definition.unique), definition.among);
  if (definition.require) {
    const bound = within?.flatMap(({ captures }) => captures);
    const required = selectors(["require"], definition.require, { relative: true, bound });
    return requires({
      selectors: required,
      within,
      inherited: definition.inherited,
      fix
    });
  }
  const keepComments = definition.comments === "keep";
  return forbid({
    selectors: selectors(["forbid"], definition.forbid),
    fix,
    keepComments
  });
}
function compileRule(id, definition, directory, builtIn = false) {
  const enforceFrom = definition["enforce-from"];
  if (enforceFrom && !isDate(enforceFrom)) throw new ShapeError(["enforce-from"], `There is no day ${enforceFrom}.`);
  let check4 = builtIn ? void 0 : compileCheck(definition);
  const { files, ignore, dialect: dialect2, message, description, url, prune: prune2, tests } = definition;
  return {
    id,
    message: message?.trimEnd(),
    description,
    url,
    prune: prune2,
    tests,
    enforceFrom,
    builtIn,
    definition,
    severity: definition.severity === "off" ? "error" : definition.severity ?? "error",
    dialects: dialect2 === void 0 ? void 0 : asList(dialect2),
    selects: files === void 0 ? void 0 : globMatcher(asList(files), directory),
    ignores: ignore === void 0 ? void 0 : globMatcher(asList(ignore), directory),
    secret: definition.secret,
    decidedOnly: definition.undecided === "ignore",
    allowsDangling: definition.dangling === "ignore",
    get check() {
      check4 ??= compileCheck(definition);
      return check4;
    }
  };
}

// src/config/define-dialect.ts
function byOpener(delimiters2) {
  const pairs2 = delimiters2.map((item) => typeof item === "string" ? [item] : item);
  return pairs2.sort(([a], [b]) => b.length - a.length);
}
function defineDialect(name, base, { comments, strings }) {
  const placement = base.comments.some(({ at: at2 }) => at2) ? { at: "word" } : {};
  const lexemes = {};
  if (comments) {
    lexemes.comments = byOpener(comments).map(
      ([open, close]) => close ? between(open, close, placement) : toLineEnd(open, placement)
    );
  }
  if (strings) lexemes.strings = byOpener(strings).map(([open, close]) => plainString(open, close));
  const fallback = base.fallback && { ...base.fallback, ...lexemes };
  return { ...base, ...lexemes, fallback, name, files: [], clues: void 0, usually: void 0 };
}

// rules/bigip.yml
var bigip_default = '{"rules":{"bigip/missing-pool":{"dialect":"bigip","refer":{"from":"^ ltm virtual > pool re\\"^(?!none$)(?:/Common/)?(?<pool>.+)\\"","to":["^ ltm pool re\\"^(?:/Common/)?(?<pool>.+)\\"","^ ltm pool */<pool>","^ ltm virtual re\\"^/(?!Common/)\\" > pool /Common/<pool>"]},"message":"This virtual server uses the pool `<pool>`, which no file in this directory defines. Define it, or correct the name.","description":"BIG-IP refuses to load a config in which a virtual server names a pool that does not exist. A use of `/Common` from another partition is not checked.","tests":{"invalid":["ltm pool /Common/web { }\\nltm virtual /Common/shop {\\n    pool /Common/wbe\\n}\\n","ltm pool /Common/web { }\\nltm virtual /Sales/shop { pool /Sales/web }\\n"],"valid":["ltm pool /Common/web { }\\nltm virtual /Common/shop {\\n    pool /Common/web\\n}\\n","ltm pool web { }\\nltm virtual a { pool /Common/web }\\n","ltm pool /Sales/web { }\\nltm virtual /Sales/a { pool web }\\n","ltm virtual /Sales/a { pool /Common/web }","ltm virtual a { pool none }","ltm virtual a { source-address-translation { pool /Common/outbound } }"]}},"bigip/missing-irule":{"dialect":"bigip","refer":{"from":"^ ltm virtual > rules > re\\"^(?!(?:/Common/)?_sys_)(?:/Common/)?(?<rule>.+)\\"","to":["^ ltm rule re\\"^(?:/Common/)?(?<rule>.+)\\"","^ ltm rule */<rule>","^ ltm virtual re\\"^/(?!Common/)\\" > rules > /Common/<rule>"]},"message":"This virtual server uses the iRule `<rule>`, which no file in this directory defines. Define it, or correct the name.","description":"BIG-IP refuses to load a config in which a virtual server names an iRule that does not exist. The built-in `_sys_` rules and a use of `/Common` from another partition are not checked.","tests":{"invalid":["ltm virtual /Common/shop {\\n    rules { /Common/redirect }\\n}\\n"],"valid":["ltm rule /Common/redirect {\\n    when HTTP_REQUEST { HTTP::redirect https://shop.example.com/ }\\n}\\nltm virtual /Common/shop {\\n    rules { /Common/redirect }\\n}\\n","ltm virtual a { rules { /Common/_sys_https_redirect } }"]}},"bigip/pool-without-monitor":{"dialect":"bigip","severity":"warning","forbid":["^ ltm pool <pool> { members > *; not monitor !none; not members > * > monitor }","^ ltm pool <pool> { not monitor !none; members > * { not monitor !re\\"^(?:none|default)$\\" } }"],"message":"The pool `<pool>` has members that nothing monitors. Give it a `monitor`.","description":"Without a monitor, BIG-IP keeps sending connections to a member whose service is down.","tests":{"invalid":["ltm pool /Common/web {\\n    members {\\n        /Common/10.0.0.1:80 { address 10.0.0.1 }\\n    }\\n}\\n","ltm pool web {\\n    members { 10.0.0.1:80 }\\n    monitor none\\n}\\n","ltm pool web {\\n    members {\\n        a:80 { monitor /Common/http }\\n        b:80 { }\\n    }\\n}\\n"],"valid":["ltm pool /Common/web {\\n    members {\\n        /Common/10.0.0.1:80 { address 10.0.0.1 }\\n    }\\n    monitor /Common/http\\n}\\n","ltm pool web {\\n    members { a:80 { } }\\n    monitor min 1 of { /Common/http /Common/tcp }\\n}\\n","ltm pool web { members { a:80 { monitor /Common/http } } }","ltm pool spare { }"]}},"bigip/monitor-accepts-anything":{"dialect":"bigip","severity":"warning","forbid":["^ ltm monitor re\\"^https?$\\" <monitor> { defaults-from re\\"^(?:/Common/)?https?$\\"; not recv re\\"^(?!none$).\\"; not recv-status-code !none }"],"message":"The monitor `<monitor>` has no `recv`, so an error page counts as healthy. Say what a good answer holds.","description":"An HTTP monitor with no receive string marks a member up on any answer, a 500 included.","tests":{"invalid":["ltm monitor http /Common/health {\\n    defaults-from /Common/http\\n    recv none\\n}\\n","ltm monitor https health { defaults-from https }"],"valid":["ltm monitor http /Common/health {\\n    defaults-from /Common/http\\n    recv \\"200 OK\\"\\n}\\n","ltm monitor http /Common/slow { defaults-from /Common/health }"]}},"bigip/duplicate-object":{"dialect":"bigip","unique":["^ ltm re\\"^(?<kind>virtual|pool|node|rule|snatpool|policy)$\\" re\\"^(?:/Common/)?(?<name>.+)\\" $ {}","^ ltm re\\"^(?<kind>monitor|profile|persistence|data-group)$\\" <type> re\\"^(?:/Common/)?(?<name>.+)\\" $ {}","^ net re\\"^(?<kind>self|vlan|route)$\\" re\\"^(?:/Common/)?(?<name>.+)\\" $ {}"],"undecided":"ignore","message":"The <kind> `<name>` is already defined in this file. Merge or rename them.","description":"Two definitions of one object leave it unclear which settings the device ends up with. It is the usual result of a bad merge or a pasted block.","tests":{"invalid":["ltm pool /Common/web { monitor /Common/http }\\nltm pool /Common/web { monitor /Common/tcp }\\n","ltm profile http /Common/web { }\\nltm profile http web { }\\n","net vlan inside { }\\nnet vlan inside { }\\n"],"valid":["ltm pool /Common/web { monitor /Common/http }\\nltm pool /Sales/web { monitor /Common/tcp }\\n","ltm pool web { }\\nltm virtual web { }\\n"]}},"bigip/duplicate-member":{"dialect":"bigip","unique":"^ ltm pool > members > re\\"^(?:/Common/)?(?<member>.+)\\"","undecided":"ignore","message":"`<member>` is already a member of this pool. Remove one, or correct its address.","description":"A member that is listed twice is usually a copy whose address was never changed.","tests":{"invalid":["ltm pool /Common/web {\\n    members {\\n        /Common/10.0.0.1:80 { }\\n        /Common/10.0.0.1:80 { }\\n    }\\n}\\n"],"valid":["ltm pool /Common/web {\\n    members {\\n        /Common/10.0.0.1:80 { }\\n        /Common/10.0.0.2:80 { }\\n    }\\n}\\n"]}},"bigip/open-self-ip":{"dialect":"bigip","forbid":"^ net self <name> > allow-service all","message":"The self IP `<name>` accepts every service. Use `allow-service none`, or list the ports it needs.","description":"With port lockdown off, the web interface, the REST API and SSH answer on a traffic network.","tests":{"invalid":["net self /Common/outside {\\n    allow-service all\\n}\\n"],"valid":["net self /Common/outside {\\n    allow-service none\\n}\\n","net self sync { allow-service { tcp:4353 udp:1026 } }"]}},"bigip/default-snmp-community":{"dialect":"bigip","severity":"warning","forbid":"^ sys snmp > communities > * > community-name re\\"^(?:public|private)$\\"","message":"This SNMP community has a well-known name. Choose another, or use SNMPv3.","description":"The community name is the only password that SNMP 1 and 2c have, and scanners try the defaults first.","tests":{"invalid":["sys snmp {\\n    communities {\\n        /Common/monitoring { community-name public }\\n    }\\n}\\n"],"valid":["sys snmp {\\n    communities {\\n        /Common/monitoring { community-name not-a-real-one }\\n    }\\n}\\n"]}},"bigip/weak-ciphers":{"dialect":"bigip","forbid":["^ ltm profile *-ssl !*-insecure-compatible > ciphers re\\"(?i)^(?!(?:.*:)?[!-]RC4(?::|$))(?:.*:)?(?:\\\\w+[-+]){0,5}(?<cipher>RC4)\\\\b\\"","^ ltm profile *-ssl !*-insecure-compatible > ciphers re\\"(?i)^(?!(?:.*:)?[!-]3DES(?::|$))(?:.*:)?(?:\\\\w+[-+]){0,5}(?<cipher>3DES|DES-CBC3)\\\\b\\"","^ ltm profile *-ssl !*-insecure-compatible > ciphers re\\"(?i)(?:^|:)(?<cipher>SSLv[23]|EXP|EXPORT|NULL)(?::|$)\\""],"message":"The cipher string turns on <cipher>, which is weak. Take it out.","description":"RC4, 3DES, SSLv3 and export ciphers can be broken, and NULL ciphers do not encrypt. The `insecure-compatible` profiles that every device ships with are skipped.","tests":{"invalid":["ltm profile client-ssl /Common/shop {\\n    ciphers DEFAULT:RC4-SHA\\n}\\n","ltm profile server-ssl a { ciphers \\"ECDHE+AES:rsa+3des\\" }","ltm profile client-ssl a { ciphers DEFAULT:SSLv3 }"],"valid":["ltm profile client-ssl /Common/shop {\\n    ciphers DEFAULT:!RC4:!3DES:!SSLv3\\n}\\n","ltm profile client-ssl a { ciphers none }","ltm profile client-ssl /Common/clientssl-insecure-compatible { ciphers RC4-SHA }"]}}}}';

// rules/bind.yml
var bind_default = '{"rules":{"bind/open-transfer":{"dialect":"bind","forbid":["allow-transfer > any","allow-transfer > 0.0.0.0/0","allow-transfer > 0/0","allow-transfer > ::/0"],"message":"Anyone may transfer whole zones. List your secondaries, or a key.","description":"A zone transfer hands over every name in the zone, which is a map of your network.","url":"https://bind9.readthedocs.io/en/latest/reference.html","tests":{"invalid":["options {\\n    allow-transfer { any; };\\n};\\n","zone \\"example.com\\" { allow-transfer port 853 { 192.0.2.1; \\"any\\"; }; };","view \\"a\\" { allow-transfer { 0.0.0.0/0; }; };","options { allow-transfer { ::/0; }; };"],"valid":["options {\\n    allow-transfer { 192.0.2.53; key \\"secondary\\"; };\\n};\\n","options { allow-transfer { none; }; };","options { allow-transfer { !{ !10.0.0.0/8; any; }; key \\"secondary\\"; }; };"]}},"bind/default-transfer":{"dialect":"bind","severity":"warning","in":"^ options","require":"allow-transfer","message":"`options` has no `allow-transfer`, so before BIND 9.20 zones are open by default. Set it to `{ none; }`.","description":"Before BIND 9.20, anyone may transfer a zone unless something says otherwise. A closed default covers the zone that someone adds later.","url":"https://bind9.readthedocs.io/en/latest/reference.html","tests":{"invalid":["options {\\n    directory \\"/var/cache/bind\\";\\n};\\n"],"valid":["options {\\n    directory \\"/var/cache/bind\\";\\n    allow-transfer { none; };\\n};\\n","zone \\"example.com\\" { type primary; file \\"example.db\\"; };"]}},"bind/open-recursion":{"dialect":"bind","forbid":["^ options { not recursion re\\"(?i)^(?:no|false|0)$\\"; not allow-query { not re\\"^(?:any|0[.0]*/0|::/0)$\\" } } > re\\"^allow-(?:recursion|query-cache)$\\" { re\\"^(?:any|0[.0]*/0|::/0)$\\" }","^ options { not recursion re\\"(?i)^(?:no|false|0)$\\"; not allow-recursion; not allow-query-cache } > allow-query { re\\"^(?:any|0[.0]*/0|::/0)$\\" }","^ view { not recursion re\\"(?i)^(?:no|false|0)$\\"; not re\\"^(?:match-clients|allow-query)$\\" { not re\\"^(?:any|0[.0]*/0|::/0)$\\" } } > allow-recursion { re\\"^(?:any|0[.0]*/0|::/0)$\\" }"],"message":"Anyone may use this server as a resolver. List your own networks in `allow-recursion`, or set `recursion no`.","description":"An open resolver is used to amplify attacks on others, and its cache is easier to poison. Recursion is on by default and follows `allow-query` if it has no list of its own. `options` and each view are judged separately.","url":"https://bind9.readthedocs.io/en/latest/reference.html","tests":{"invalid":["options {\\n    allow-recursion { any; };\\n};\\n","options { allow-query { any; }; };","options { recursion yes; allow-query-cache { 0.0.0.0/0; }; };","view \\"outside\\" { match-clients { any; }; allow-recursion { any; }; };"],"valid":["options {\\n    allow-query { any; };\\n    allow-recursion { localhost; 10.0.0.0/8; };\\n};\\n","options { recursion no; allow-query { any; }; };","options { allow-query { localnets; }; allow-recursion { any; }; };","view \\"inside\\" { match-clients { 10.0.0.0/8; }; allow-recursion { any; }; };","zone \\"example.com\\" { allow-query { any; }; };"]}},"bind/open-update":{"dialect":"bind","forbid":["allow-update > any","allow-update > 0.0.0.0/0","allow-update > 0/0","allow-update > ::/0"],"message":"Anyone may change this zone\'s records. Allow updates only with a key.","description":"Whoever can send a dynamic update can redirect the zone\'s web and mail, and get certificates for it.","url":"https://bind9.readthedocs.io/en/latest/reference.html","tests":{"invalid":["zone \\"example.com\\" {\\n    allow-update { any; };\\n};\\n","options { allow-update { key \\"dhcp\\"; 0.0.0.0/0; }; };"],"valid":["zone \\"example.com\\" {\\n    allow-update { key \\"dhcp\\"; };\\n};\\n","zone \\"example.com\\" { allow-update { !{ !10.0.0.0/8; any; }; key \\"dhcp\\"; }; };"]}},"bind/open-statistics":{"dialect":"bind","severity":"warning","forbid":["statistics-channels > inet !re\\"^(?:127\\\\.|::1$)\\" { re\\"^(?:any|0[.0]*/0|::/0)$\\" }","statistics-channels > inet !re\\"^(?:127\\\\.|::1$)\\" $","statistics-channels > inet !re\\"^(?:127\\\\.|::1$)\\" port * $"],"message":"Anyone who can reach this address may read the statistics. Add an `allow` list, or listen on loopback.","description":"The statistics channel has no password, and lists the server\'s version and all its zones.","url":"https://bind9.readthedocs.io/en/latest/reference.html","tests":{"invalid":["statistics-channels {\\n    inet * port 8053;\\n};\\n","statistics-channels { inet 192.0.2.1 port 8053 allow { any; }; };","statistics-channels { inet 0.0.0.0; };"],"valid":["statistics-channels {\\n    inet * port 8053 allow { 10.0.0.9; };\\n};\\n","statistics-channels { inet 127.0.0.1 port 8053; };"]}},"bind/weak-key-algorithm":{"dialect":"bind","severity":"warning","forbid":"key > algorithm re\\"(?i)^hmac-md5\\"","undecided":"ignore","message":"This key uses HMAC-MD5. Make a new one with `tsig-keygen -a hmac-sha256`.","description":"The TSIG standard no longer allows HMAC-MD5 to be used, and systems in FIPS mode refuse it.","url":"https://www.rfc-editor.org/rfc/rfc8945","tests":{"invalid":["key \\"dhcp\\" {\\n    algorithm hmac-md5;\\n};\\n","key dhcp { algorithm \\"HMAC-MD5.SIG-ALG.REG.INT\\"; };"],"valid":["key \\"dhcp\\" {\\n    algorithm hmac-sha256;\\n};\\n"]}},"bind/validation-off":{"dialect":"bind","severity":"warning","forbid":"* { not recursion re\\"(?i)^(?:no|false|0)$\\" } > dnssec-validation re\\"(?i)^(?:no|false|0)$\\"","undecided":"ignore","message":"This resolver does not check DNSSEC signatures. Set `dnssec-validation auto`.","description":"A resolver that does not validate accepts forged answers for signed zones. `validate-except` exempts single internal domains.","url":"https://bind9.readthedocs.io/en/latest/reference.html","tests":{"invalid":["options {\\n    dnssec-validation no;\\n};\\n"],"valid":["options {\\n    dnssec-validation auto;\\n};\\n","options { recursion no; dnssec-validation no; };"]}},"bind/obsolete-option":{"dialect":"bind","forbid":["re\\"^(?:options|view)$\\" > re\\"^(?<option>cleaning-interval|acache-enable|acache-cleaning-interval|max-acache-size|use-id-pool|use-ixfr|fetch-glue|multiple-cnames|statistics-interval|host-statistics|maintain-ixfr-base|named-xfer|fake-iquery|has-old-clients|treat-cr-as-space|serial-queries|deallocate-on-exit|min-roots|use-queryport-pool)$\\"","re\\"^(?:options|view)$\\" > re\\"^(?<option>dnssec-enable)$\\" re\\"(?i)^(?:yes|true|1)$\\""],"fix":"remove","undecided":"ignore","message":"`<option>` has no effect, and BIND 9.18 rejects it. Remove it.","description":"BIND 9.18 and later do not start with these options. They had long stopped making any difference.","tests":{"invalid":[{"code":"options {\\n    dnssec-enable yes;\\n    dnssec-validation auto;\\n};\\n","output":"options {\\n    dnssec-validation auto;\\n};\\n"},{"code":"view \\"a\\" { cleaning-interval 60; recursion no; };","output":"view \\"a\\" { recursion no; };"}],"valid":["options {\\n    dnssec-validation auto;\\n};\\n"]}},"bind/removed-option":{"dialect":"bind","forbid":["re\\"^(?:options|view|zone)$\\" > re\\"^(?<option>dnssec-lookaside|additional-from-(?:auth|cache)|filter-aaaa(?:-on-v[46])?|request-sit|geoip-use-ecs|auto-dnssec)$\\"","re\\"^(?:options|view)$\\" > re\\"^(?<option>dnssec-enable)$\\" re\\"(?i)^(?:no|false|0)$\\""],"undecided":"ignore","message":"Current BIND has no `<option>`. Remove it, and set up what replaces it if you relied on it.","description":"BIND 9.20 does not start with these options, and 9.18 rejects all but `auto-dnssec`. They did something, so there is no fix: `dnssec-policy` replaces `auto-dnssec`, and a plugin replaces `filter-aaaa`.","tests":{"invalid":["zone \\"example.com\\" {\\n    auto-dnssec maintain;\\n};\\n","options { dnssec-lookaside auto; };","options { dnssec-enable no; };"],"valid":["zone \\"example.com\\" {\\n    dnssec-policy default;\\n};\\n","plugin query \\"filter-aaaa.so\\" { filter-aaaa-on-v4 yes; };"]}},"bind/duplicate-zone":{"dialect":"bind","unique":"zone re\\"^(?<zone>.+?)\\\\.?$\\" {}","undecided":"ignore","message":"The zone `<zone>` is already defined in this view. Keep one.","description":"BIND does not start with two zones of one name in a view.","tests":{"invalid":["zone \\"example.com\\" { type primary; file \\"a.db\\"; };\\nzone \\"example.com\\" { type primary; file \\"b.db\\"; };\\n","zone \\"example.com\\" { type forward; }; zone example.com. IN { type forward; };"],"valid":["view \\"inside\\" { zone \\"example.com\\" { type primary; file \\"a.db\\"; }; };\\nview \\"outside\\" { zone \\"example.com\\" { type primary; file \\"b.db\\"; }; };\\n"]}},"bind/zone-without-source":{"dialect":"bind","forbid":["zone <zone> { type re\\"(?i)^(?:primary|master|hint)$\\"; not file; not database; not dlz; not template }","zone <zone> { type re\\"(?i)^(?:secondary|slave|stub)$\\"; not primaries; not masters; not template }"],"undecided":"ignore","message":"The zone `<zone>` has nowhere to load from. A primary needs `file`, and a secondary needs `primaries`.","description":"BIND does not start with a primary zone that has no file, or a secondary that has no primaries.","tests":{"invalid":["zone \\"example.com\\" {\\n    type secondary;\\n};\\n","zone \\"example.com\\" IN { type master; };"],"valid":["zone \\"example.com\\" {\\n    type secondary;\\n    primaries { 192.0.2.1; };\\n};\\n","zone \\"example.com\\" { type primary; file \\"example.db\\"; };","zone \\"example.com\\" { type forward; forwarders { 192.0.2.1; }; };"]}}}}';

// rules/logstash.yml
var logstash_default = '{"rules":{"logstash/plugin-id":{"dialect":"logstash","severity":"warning","in":["^ re\\"^(?:input|filter|output)$\\" > re\\"^(?!(?:if|else)$)(?<plugin>\\\\w+)$\\" {}","re\\"^(?:if|else)$\\" > re\\"^(?!(?:if|else)$)(?<plugin>\\\\w+)$\\" {}"],"require":"id","message":"This `<plugin>` plugin has no `id`. Give it one that says what it does.","description":"Logs and the monitoring API name a plugin by its id, and a generated id says nothing about which it is.","tests":{"invalid":["filter {\\n  json { source => \\"message\\" }\\n}\\n","output { if [a] { } else { stdout { } } }"],"valid":["filter {\\n  json { id => \\"parse-body\\" source => \\"message\\" }\\n}\\n","filter { if [a] { mutate { id => \\"m\\" add_field => { \\"b\\" => \\"c\\" } } } }","input { stdin { id => \\"s\\" codec => json { } } }"]}},"logstash/duplicate-id":{"dialect":"logstash","unique":"re\\"^(?:input|filter|output|if|else)$\\" > * { id <id> }","among":"file","undecided":"ignore","message":"The id `<id>` is already used at <first>. Give each its own.","description":"Logstash does not start a pipeline in which two plugins have one id. The rule compares the plugins of one file.","tests":{"invalid":["filter {\\n  mutate { id => \\"tidy\\" strip => [\\"user\\"] }\\n  mutate { id => \\"tidy\\" lowercase => [\\"user\\"] }\\n}\\n","output { if [a] { file { id => out } stdout { id => \'out\' } } }"],"valid":["filter {\\n  mutate { id => \\"strip-user\\" strip => [\\"user\\"] }\\n  mutate { id => \\"lower-user\\" lowercase => [\\"user\\"] }\\n}\\n","filter { mutate { add_field => { \\"id\\" => \\"a\\" } replace => { \\"id\\" => \\"a\\" } } }"]}},"logstash/plain-text-password":{"dialect":"logstash","forbid":["re\\"^(?:input|filter|output|if|else)$\\" > !re\\"^(?:if|else)$\\" > re\\"^(?<setting>(?:\\\\w*_)?(?:password|passphrase|secret|token|api_key|secret_access_key|cloud_auth))$\\" re\\"^(?!.*(?:\\\\${|%{|{[{%]|<%)).\\"","re\\"^(?<setting>hosts|url|proxy|jdbc_connection_string)$\\" ... re\\"^[\\\\w:]+//[^/:@]+:[^/@${<]+@\\"","re\\"^(?<setting>sasl_jaas_config|jdbc_connection_string)$\\" re\\"^.*\\\\bpassword=[\\\\x22\\\\x27]?[^\\\\x22\\\\x27\\\\\\\\$<{;&\\\\s]\\""],"undecided":"ignore","secret":true,"message":"`<setting>` holds a secret in plain text. Write `${NAME}`, and keep the value in the keystore.","description":"A password in a pipeline can be read by everyone who ever clones the repository.","url":"https://www.elastic.co/guide/en/logstash/current/keystore.html","tests":{"invalid":["output {\\n  elasticsearch { user => \\"writer\\" password => \\"not-a-real-one\\" }\\n}\\n","input { jdbc { jdbc_password => made_up } }","output { if [a] { elasticsearch { hosts => [\\"https://a\\", \\"https://writer:made-up@b:9200\\"] } } }","input { kafka { sasl_jaas_config => \\"Plain required username=\'a\' password=\'made-up\';\\" } }"],"valid":["output {\\n  elasticsearch { user => \\"writer\\" password => \\"${ES_PASSWORD}\\" }\\n}\\n","input { jdbc { jdbc_password_filepath => \\"/run/secrets/db\\" jdbc_password => \\"\\" } }","output { http { url => \\"https://writer:${PASSWORD}@b/\\" } }","input { kafka { sasl_jaas_config => \\"Plain required username=\'a\' password=\'${PASSWORD}\';\\" } }","filter { mutate { replace => { \\"password\\" => \\"hidden\\" } } }"]}},"logstash/unverified-tls":{"dialect":"logstash","severity":"warning","forbid":["ssl_verification_mode none","ssl_certificate_verification false"],"undecided":"ignore","message":"This plugin accepts any certificate. Check it, and name your CA in `ssl_certificate_authorities`.","description":"Without a certificate check, whoever can intercept the connection gets the events and the credentials.","tests":{"invalid":["output {\\n  elasticsearch { ssl_verification_mode => \\"none\\" }\\n}\\n","output { elasticsearch { ssl_certificate_verification => false } }"],"valid":["output {\\n  elasticsearch { ssl_certificate_authorities => [\\"/etc/logstash/ca.pem\\"] }\\n}\\n","output { elasticsearch { ssl_verification_mode => full } }"]}},"logstash/removed-option":{"dialect":"logstash","forbid":["output >> elasticsearch > re\\"^(?<option>flush_size|idle_flush_time|max_retries|retry_max_items|host|port|protocol|cluster|embedded|index_type)$\\"","input > kafka > re\\"^(?<option>zk_connect|topic_id|white_list|black_list|reset_beginning)$\\"","input > beats > re\\"^(?<option>congestion_threshold|target_field_for_codec)$\\"","output >> kafka > re\\"^(?<option>broker_list|block_on_buffer_full)$\\""],"message":"This plugin has had no `<option>` since Logstash 6 or earlier. Remove it, or use its successor.","description":"Logstash does not start a pipeline that sets an option which its plugin has dropped. These live on in old tutorials.","tests":{"invalid":["output {\\n  elasticsearch { host => \\"search\\" flush_size => 500 }\\n}\\n","input { kafka { topic_id => \\"logs\\" } }","input { beats { congestion_threshold => 40 } }","output { if [a] { kafka { broker_list => \\"k:9092\\" } } }"],"valid":["output {\\n  elasticsearch { hosts => [\\"search\\"] }\\n}\\n","output { kafka { topic_id => \\"logs\\" } tcp { host => \\"a\\" port => 514 } }"]}},"logstash/removed-ssl-option":{"dialect":"logstash","forbid":["input > re\\"^(?:beats|elastic_agent)$\\" > re\\"^(?<option>ssl|cipher_suites|ssl_peer_metadata|ssl_verify_mode|tls_m(?:in|ax)_version)$\\"","input > http > re\\"^(?<option>ssl|cipher_suites|keystore(?:_password)?|(?:ssl_)?verify_mode|tls_m(?:in|ax)_version)$\\"","elasticsearch > re\\"^(?<option>ssl|ca_file|cacert|(?:key|trust)store(?:_password)?|ssl_certificate_verification)$\\"","re\\"^(?:filter|output)$\\" >> http > re\\"^(?<option>cacert|client_(?:cert|key)|(?:key|trust)store(?:_password|_type)?)$\\"","http_poller > re\\"^(?<option>cacert|client_(?:cert|key)|(?:key|trust)store(?:_password|_type)?)$\\"","tcp > re\\"^(?<option>ssl_(?:cacert|cert|enable|verify))$\\""],"message":"Logstash 9 removed `<option>`. Use the `ssl_` option that replaces it, such as `ssl_enabled` for `ssl`.","description":"Logstash 9 does not start with the old names of the TLS options. The new names need a late 8.x release, so there is no fix.","tests":{"invalid":["input {\\n  beats { port => 5044 ssl => true }\\n}\\n","input { http { keystore => \\"a.jks\\" } }","output { elasticsearch { cacert => \\"ca.pem\\" } }","filter { if [a] { http { client_key => \\"a.key\\" } } }","input { http_poller { truststore_type => \\"JKS\\" } }","output { tcp { ssl_enable => true } }"],"valid":["input {\\n  beats { port => 5044 ssl_enabled => true }\\n}\\n","input { redis { ssl => true } }"]}},"logstash/old-event-api":{"dialect":"logstash","forbid":"ruby > code re\\"^[^]*?(?:^|\\\\n)[^#\\\\n]{0,200}?(?<![\\\\w.@])event\\\\[[\\\\x22\\\\x27]\\"","undecided":"ignore","message":"This Ruby code indexes `event[...]`, which Logstash 5 removed. Use `event.get` and `event.set`.","description":"Indexing an event raises an exception for each one that passes. The pipeline keeps running, and the events only gain a `_rubyexception` tag.","url":"https://www.elastic.co/guide/en/logstash/current/event-api.html","tests":{"invalid":["filter {\\n  ruby { code => \\"event[\'size\'] = event[\'message\'].length\\" }\\n}\\n"],"valid":["filter {\\n  ruby { code => \\"event.set(\'size\', event.get(\'message\').length)\\" }\\n}\\n","filter { ruby { code => \\"raw_event[\'a\'] = 1\\" } }","filter { ruby { code => \\"event.cancel # was event[\'drop\']\\" } }\\n"]}},"logstash/multiline-on-beats":{"dialect":"logstash","forbid":"input > beats > codec multiline","undecided":"ignore","message":"The `beats` input cannot use the `multiline` codec. Join the lines in the shipper.","description":"Logstash does not start with this codec on a Beats input, as it would mix the lines of different hosts.","tests":{"invalid":["input {\\n  beats { codec => multiline { pattern => \\"^\\\\s\\" what => \\"previous\\" } }\\n}\\n"],"valid":["input {\\n  file { codec => multiline { pattern => \\"^\\\\s\\" what => \\"previous\\" } }\\n}\\n","input { beats { codec => \\"${CODEC}\\" } }"]}},"logstash/forgotten-position":{"dialect":"logstash","severity":"warning","forbid":"input > file { not mode read } > sincedb_path re\\"(?i)^(?:/dev/null|nul)$\\"","undecided":"ignore","message":"This input does not remember how far it has read. Give `sincedb_path` a real file, or leave it out.","description":"With no record of its position, a file input repeats or skips lines at every restart.","tests":{"invalid":["input {\\n  file { path => \\"/var/log/app.log\\" sincedb_path => \\"/dev/null\\" }\\n}\\n"],"valid":["input {\\n  file { path => \\"/var/log/app.log\\" }\\n}\\n","input { file { mode => \\"read\\" sincedb_path => \\"/dev/null\\" } }"]}}}}';

// rules/nginx.yml
var nginx_default = '{"rules":{"nginx/old-tls":{"dialect":"nginx","in":["ssl_protocols","proxy_ssl_protocols","grpc_ssl_protocols","uwsgi_ssl_protocols"],"code":"(?<![\\\\w.])(?<protocol>SSLv[23]|TLSv1(?:\\\\.1)?)(?![\\\\w.])[^;]*","message":"<protocol> is broken. Allow only TLSv1.2 and TLSv1.3.","description":"SSLv2, SSLv3, TLS 1.0 and TLS 1.1 have known attacks. Current browsers refuse them, so leaving them on serves mostly those who want a weak connection.","url":"https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl_protocols","tests":{"invalid":["ssl_protocols TLSv1 TLSv1.1 TLSv1.2;","ssl_protocols TLSv1.2 \\"SSLv3\\";","location / { proxy_ssl_protocols TLSv1.2 TLSv1.1; }"],"valid":["ssl_protocols TLSv1.2 TLSv1.3;","ssl_protocols TLSv1.2 # TLSv1 was turned off\\n              TLSv1.3;\\n","map $ssl_protocol $outdated { TLSv1 1; }"]}},"nginx/weak-ciphers":{"dialect":"nginx","forbid":["*ssl_ciphers re\\"^(?!.*!RC4(?![\\\\w+-]))(?:.*[:, ])?(?:\\\\w+[-+]){0,5}(?<cipher>RC4)\\\\b\\"","*ssl_ciphers re\\"^(?!.*!3DES(?![\\\\w+-]))(?:.*[:, ])?(?:\\\\w+[-+]){0,5}(?<cipher>3DES|DES-CBC3)\\\\b\\"","*ssl_ciphers re\\"^(?!.*!(?:EXP|EXPORT)(?![\\\\w+-]))(?:.*[:, ])?(?<cipher>EXP|EXPORT)\\\\b\\"","*ssl_ciphers re\\"^(?!.*!e?NULL(?![\\\\w+-]))(?:.*[:, ])?(?:\\\\w+[-+]){0,5}(?<cipher>e?NULL)\\\\b\\""],"undecided":"ignore","message":"The cipher list turns on <cipher>, which is weak. List only AES-GCM and ChaCha20 suites.","description":"RC4, 3DES and export ciphers can be broken, and NULL ciphers do not encrypt. A list that names one and also excludes it with `!` is accepted.","url":"https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl_ciphers","tests":{"invalid":["ssl_ciphers ECDHE-RSA-AES128-GCM-SHA256:ECDHE-RSA-RC4-SHA;","ssl_ciphers \\"HIGH:DES-CBC3-SHA:!DES\\";","proxy_ssl_ciphers \'EXPORT HIGH\';","ssl_ciphers HIGH:eNULL:!aNULL;"],"valid":["ssl_ciphers ECDHE+AESGCM:ECDHE+CHACHA20;","ssl_ciphers HIGH:!aNULL:!eNULL:!EXPORT:-RC4:!EDH-RSA-DES-CBC3-SHA;","ssl_ciphers \\"EECDH+AES EECDH+RC4 !RC4\\";"]}},"nginx/tls-without-certificate":{"dialect":"nginx","in":["server { listen ... re\\"^(?:ssl|quic)$\\"; not ssl_reject_handshake on }","server { ssl on }"],"require":"ssl_certificate","inherited":true,"undecided":"ignore","message":"This server listens for TLS and has no `ssl_certificate`. Set one here or in `http`.","description":"A TLS server with no certificate stops nginx from starting, or answers with another server\'s certificate. A certificate in `http` counts if the main config is seen to include the server\'s file.","url":"https://nginx.org/en/docs/http/configuring_https_servers.html","tests":{"invalid":["server {\\n    listen 443 ssl;\\n}\\n","server { listen [::]:443 default_server quic reuseport; }","server { listen 443; ssl on; }"],"valid":["server {\\n    listen 443 ssl;\\n    ssl_certificate shop.pem;\\n    ssl_certificate_key shop.key;\\n}\\n","http { ssl_certificate shop.pem; server { listen 443 ssl; } }","server { listen 443 ssl default_server; ssl_reject_handshake on; }","server { listen 80; }"]}},"nginx/certificate-without-key":{"dialect":"nginx","in":"server { ssl_certificate }","require":"ssl_certificate_key","inherited":true,"message":"This server has an `ssl_certificate` and no `ssl_certificate_key`. Add the key, even if one file holds both.","description":"nginx does not start with a certificate that has no key.","url":"https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl_certificate_key","tests":{"invalid":["server {\\n    ssl_certificate shop.pem;\\n}\\n"],"valid":["server {\\n    ssl_certificate shop.pem;\\n    ssl_certificate_key shop.key;\\n}\\n","http { ssl_certificate_key all.key; server { ssl_certificate shop.pem; } }"]}},"nginx/removed-tls-switch":{"dialect":"nginx","forbid":"re\\"^(?:http|server|mail)$\\" > ssl","message":"The `ssl` directive was removed in nginx 1.25.1. Put `ssl` on each `listen` that needs it.","description":"nginx 1.25.1 and later do not start with `ssl on` or `ssl off`.","url":"https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl","tests":{"invalid":["server {\\n    listen 443;\\n    ssl on;\\n}\\n"],"valid":["server {\\n    listen 443 ssl;\\n}\\n","map $arg_mode $secure { ssl on; }"]}},"nginx/unverified-upstream":{"dialect":"nginx","severity":"warning","in":"location { proxy_pass re\\"^https://(?!127\\\\.|localhost\\\\b|\\\\[::1\\\\]|unix:)\\" }","require":"proxy_ssl_verify on","inherited":true,"undecided":"ignore","message":"This location proxies over HTTPS without checking the certificate. Set `proxy_ssl_verify on`.","description":"By default nginx accepts any certificate from an HTTPS upstream. Whoever can intercept the connection can then read and change it.","url":"https://nginx.org/en/docs/http/ngx_http_proxy_module.html#proxy_ssl_verify","tests":{"invalid":["location /pay/ {\\n    proxy_pass https://pay.example.com;\\n}\\n","server { proxy_ssl_verify on; location / { proxy_ssl_verify off; proxy_pass https://pay; } }"],"valid":["location /pay/ {\\n    proxy_pass https://pay.example.com;\\n    proxy_ssl_verify on;\\n    proxy_ssl_trusted_certificate ca.pem;\\n}\\n","http { proxy_ssl_verify on; server { location / { proxy_pass https://pay; } } }","location / { proxy_pass https://127.0.0.1:8443; }"]}},"nginx/version-disclosure":{"dialect":"nginx","severity":"warning","forbid":["server_tokens re\\"^(?:on|build)$\\"","^ http { not server_tokens; server { not server_tokens } }","^ http { not server_tokens; not server }"],"undecided":"ignore","message":"nginx shows its version to every client. Set `server_tokens off` in `http`.","description":"The version in the Server header and on error pages tells a scanner which flaws to try. It is shown unless `server_tokens` is off.","url":"https://nginx.org/en/docs/http/ngx_http_core_module.html#server_tokens","tests":{"invalid":["http {\\n    server { listen 80; }\\n}\\n","http { server_tokens off; server { server_tokens on; } }","server_tokens \\"build\\";","http { sendfile on; }"],"valid":["http {\\n    server_tokens off;\\n    server { listen 80; }\\n}\\n","http { server { server_tokens off; } }","server { listen 80; }"]}},"nginx/alias-traversal":{"dialect":"nginx","forbid":["location re\\"^(?:\\\\^~)?(?<path>/.*[^/}>])$\\" $ > alias re\\"^.*/$\\"","location ^~ re\\"^(?<path>/.*[^/}>])$\\" > alias re\\"^.*/$\\""],"undecided":"ignore","message":"The alias ends in `/` and its location does not, so `<path>../` escapes it. Write `location <path>/`.","description":"An `alias` that ends in a slash, in a location that does not, serves its parent directory too. nginx swaps the prefix for the alias, so `/files../secret` becomes `/srv/files/../secret`.","url":"https://nginx.org/en/docs/http/ngx_http_core_module.html#alias","tests":{"invalid":["location /files {\\n    alias /srv/files/;\\n}\\n","location ^~ \\"/a/b\\" { alias \'/srv/b/\'; }","location ^~/a { alias /srv/a/; }"],"valid":["location /files/ {\\n    alias /srv/files/;\\n}\\n","location /files { alias /srv/files; }","location / { alias /srv/site/; }","location = /files { alias /srv/files/; }","location ~ ^/u/(\\\\w+) { alias /home/$1/; }"]}},"nginx/system-root":{"dialect":"nginx","forbid":["root re\\"^(?<directory>/|/(?:etc|root|proc)/?)$\\"","alias re\\"^(?<directory>/|/(?:etc|root|proc)/?)$\\""],"undecided":"ignore","message":"This serves files from `<directory>`. Point it at a directory that holds only the site.","description":"A document root of `/` or `/etc` lets clients download whatever the worker can read there.","url":"https://nginx.org/en/docs/http/ngx_http_core_module.html#root","tests":{"invalid":["root /;","location /conf/ { alias \\"/etc/\\"; }"],"valid":["root /srv/site;","root /etc/nginx/html;"]}},"nginx/directory-listing":{"dialect":"nginx","severity":"warning","forbid":"autoindex re\\"(?i)^on$\\"","undecided":"ignore","message":"`autoindex on` lists every file in the directory. Turn it off unless this is a download area.","description":"A directory listing shows files that nothing links to, such as backups and dumps.","url":"https://nginx.org/en/docs/http/ngx_http_autoindex_module.html","tests":{"invalid":["autoindex on;"],"valid":["autoindex off;"]}},"nginx/add-header-drops-parent":{"dialect":"nginx","severity":"warning","forbid":["* { add_header <header>; not add_header_inherit } > * { add_header; not add_header <header>; not add_header_inherit }","* { add_header <header>; not add_header_inherit } > * { not add_header; not add_header_inherit } > * { add_header; not add_header <header>; not add_header_inherit }","* { add_header <header>; not add_header_inherit } > * { not add_header; not add_header_inherit } > * { not add_header; not add_header_inherit } > * { add_header; not add_header <header>; not add_header_inherit }"],"message":"This block has its own `add_header`, so it no longer sends `<header>` from above. Repeat that header here.","description":"A block with one `add_header` inherits none from its parent. Adding a caching header to a location silently takes the server\'s security headers away from it. Header names are compared as written.","url":"https://nginx.org/en/docs/http/ngx_http_headers_module.html#add_header","tests":{"invalid":["server {\\n    add_header X-Frame-Options DENY;\\n    location /img/ {\\n        add_header Cache-Control public;\\n    }\\n}\\n","http { add_header A 1; server { location / { add_header B 2; } } }","http { add_header A 1; server { location / { if ($b) { add_header B 2; } } } }","server { add_header A 1; add_header B 2; location / { add_header A 1; } }"],"valid":["server {\\n    add_header X-Frame-Options DENY;\\n    location /img/ {\\n        add_header X-Frame-Options DENY;\\n        add_header Cache-Control public;\\n    }\\n}\\n","server { add_header A 1; location / { expires 1h; } }","server { add_header A 1; location / { add_header A 2; } }","server { add_header_inherit merge; add_header A 1; location / { add_header B 2; } }"]}},"nginx/proxy-header-drops-parent":{"dialect":"nginx","severity":"warning","forbid":["* { proxy_set_header <header> } > * { proxy_set_header; not proxy_set_header <header> }","* { proxy_set_header <header> } > * { not proxy_set_header } > * { proxy_set_header; not proxy_set_header <header> }"],"message":"This block has its own `proxy_set_header`, so it no longer sets `<header>` from above. Repeat it here.","description":"A block with one `proxy_set_header` inherits none from its parent. The upstream then gets the default Host, and whatever X-Forwarded-For the client made up.","url":"https://nginx.org/en/docs/http/ngx_http_proxy_module.html#proxy_set_header","tests":{"invalid":["server {\\n    proxy_set_header Host $host;\\n    location /live/ {\\n        proxy_set_header Upgrade $http_upgrade;\\n    }\\n}\\n","http { proxy_set_header Host $host; server { location / { proxy_set_header A 1; } } }"],"valid":["server {\\n    proxy_set_header Host $host;\\n    location /live/ {\\n        proxy_set_header Host $host;\\n        proxy_set_header Upgrade $http_upgrade;\\n    }\\n}\\n","server { proxy_set_header Host $host; location / { proxy_pass http://app; } }"]}},"nginx/unsafe-if":{"dialect":"nginx","severity":"warning","forbid":"location > if { not return; re\\"^(?!(?:rewrite|set|break)$)(?<directive>\\\\w+)$\\" }","message":"`<directive>` is inside an `if` in a location. Keep to `return`, `rewrite` and `set` there, or use a `map`.","description":"An `if` in a location is a hidden nested location. Only the last one that matches applies, and it does not inherit `try_files`. An `if` that ends the request with `return` is accepted.","url":"https://nginx.org/en/docs/http/ngx_http_rewrite_module.html#if","tests":{"invalid":["location / {\\n    if ($arg_beta) {\\n        proxy_pass http://beta;\\n    }\\n}\\n","location / { if ($a) { set $b 1; add_header B $b; } try_files $uri =404; }"],"valid":["location / {\\n    if ($arg_beta) {\\n        rewrite ^ /beta last;\\n    }\\n}\\n","location / { if ($request_method = OPTIONS) { add_header Allow GET; return 204; } }","server { if ($a) { set $b 1; } }"]}},"nginx/allow-without-deny":{"dialect":"nginx","forbid":["location { allow; not deny; not allow all; not satisfy any }","server { allow; not deny; not allow all; not satisfy any }","limit_except { allow; not deny; not allow all }","http { allow; not deny; not allow all; not satisfy any }"],"undecided":"ignore","message":"This block has `allow` and no `deny`, so it lets everyone in. End the list with `deny all`.","description":"A client that matches no `allow` or `deny` is let in. A `deny all` further out does not help, because a block with its own list inherits none.","url":"https://nginx.org/en/docs/http/ngx_http_access_module.html","tests":{"invalid":["location /admin/ {\\n    allow 10.0.0.0/8;\\n}\\n","server { deny all; location / { allow 10.0.0.1; } }","location / { limit_except GET { allow ::1; } }","http { allow 10.0.0.0/8; }","server { allow 10.0.0.0/8; }"],"valid":["location /admin/ {\\n    allow 10.0.0.0/8;\\n    deny all;\\n}\\n","location = /robots.txt { allow all; }","location / { allow 10.0.0.1; deny 10.0.0.0/8; }","location / { satisfy any; allow 10.0.0.0/8; auth_basic staff; }","allow 10.0.0.0/8;"]}},"nginx/unreachable-access-rule":{"dialect":"nginx","code":"\\\\b(?:deny\\\\s+all\\\\s*;\\\\s*allow|allow\\\\s+all\\\\s*;\\\\s*deny(?!\\\\s+all\\\\b))\\\\s[^;]{1,100};","message":"The rule after `all` is never reached. Put the rule for `all` last.","description":"nginx stops at the first `allow` or `deny` that matches, and `all` matches everyone.","url":"https://nginx.org/en/docs/http/ngx_http_access_module.html","tests":{"invalid":["deny all;\\nallow 10.0.0.0/8;\\n","allow all; # but for one\\ndeny 192.0.2.7;\\n"],"valid":["allow 10.0.0.0/8;\\ndeny all;\\n","location /a { deny all; } allow 10.0.0.0/8;","allow all; deny all;"]}},"nginx/return-skips-access":{"dialect":"nginx","severity":"warning","forbid":["location { deny } > return re\\"^2\\\\d\\\\d$\\"","location { re\\"^auth_(?:basic|request)$\\" !off } > return re\\"^2\\\\d\\\\d$\\""],"undecided":"ignore","message":"`return` answers before this location checks access, so everyone gets it. Reach it through `try_files`.","description":"`return` runs before `allow`, `deny`, `auth_basic` and `auth_request`, wherever it is written. The location looks protected and is not.","url":"https://nginx.org/en/docs/dev/development_guide.html#http_phases","tests":{"invalid":["location /build {\\n    allow 10.0.0.0/8;\\n    deny all;\\n    return 200 \\"r1042\\";\\n}\\n","location / { auth_basic staff; return 204; }"],"valid":["location /build {\\n    allow 10.0.0.0/8;\\n    deny all;\\n    try_files /none @build;\\n}\\nlocation @build {\\n    return 200 \\"r1042\\";\\n}\\n","location /.git { deny all; return 404; }","location /ping { auth_basic off; return 200; }"]}},"nginx/open-status-page":{"dialect":"nginx","severity":"warning","in":["server { listen !re\\"^(?:127\\\\.|localhost\\\\b|\\\\[::1\\\\]|unix:)\\" } >> location { stub_status; not internal }","server { not listen } >> location { stub_status; not internal }","^ location { stub_status; not internal }"],"require":"re\\"^(?:deny|auth_basic|auth_request|auth_jwt)$\\" !re\\"^(?:off$|[\\\\da-f]*[.:][\\\\da-f.:/]*$)\\"","inherited":true,"message":"Anyone can read this status page. Add `allow` and `deny all`, or listen on loopback only.","description":"The status page tells outsiders how busy the server is, and so whether an attack on it is working.","url":"https://nginx.org/en/docs/http/ngx_http_stub_status_module.html","tests":{"invalid":["location = /status {\\n    stub_status;\\n}\\n","server { listen 127.0.0.1:81; listen 80; location /s { stub_status on; } }","server { auth_basic staff; location /s { stub_status; auth_basic off; } }","server { location /s { stub_status; deny 192.0.2.7; } }"],"valid":["location = /status {\\n    stub_status;\\n    allow 127.0.0.1;\\n    deny all;\\n}\\n","server { listen 127.0.0.1:81; listen [::1]:81; location /s { stub_status; } }","server { allow 10.0.0.0/8; deny all; location /s { stub_status; } }","server { location /s { stub_status; auth_basic \\"Staff only\\"; } }"]}},"nginx/proxy-host-from-client":{"dialect":"nginx","severity":"warning","forbid":"re\\"^(?:proxy|grpc)_set_header$\\" re\\"(?i)^(?:x-forwarded-)?host$\\" re\\"^.*?\\\\$\\\\{?(?<variable>(?:http|arg|cookie)_\\\\w+)\\"","undecided":"ignore","message":"The upstream gets its host name from `$<variable>`, which the client chooses. Use `$host`.","description":"Applications build links, such as those in password reset mails, from the Host they are given. `$http_host` can differ from the name that nginx chose the server by; `$host` is that name.","url":"https://nginx.org/en/docs/http/ngx_http_core_module.html#var_host","tests":{"invalid":["proxy_set_header Host $http_host;","proxy_set_header \\"host\\" \\"${arg_site}:8080\\";","proxy_set_header X-Forwarded-Host $http_x_forwarded_host;"],"valid":["proxy_set_header Host $host;","proxy_set_header Host $host:$server_port;","proxy_set_header Upgrade $http_upgrade;"]}},"nginx/upstream-from-client":{"dialect":"nginx","forbid":"re\\"^(?:proxy|grpc|fastcgi|uwsgi)_pass$\\" re\\"^(?:\\\\w+://|\\\\$scheme://)?\\\\$\\\\{?(?<variable>(?:http|arg|cookie)_\\\\w+)\\"","undecided":"ignore","message":"The client chooses the upstream through `$<variable>`. Pick it from a fixed list with `map`.","description":"An upstream address taken from the request makes nginx an open proxy. Clients can reach whatever the server can, the internal network included.","tests":{"invalid":["proxy_pass http://$arg_backend;","proxy_pass $scheme://$http_host$request_uri;","proxy_pass \\"${http_x_target}\\";"],"valid":["proxy_pass http://$backend;","proxy_pass http://search/?q=$arg_q;"]}},"nginx/header-injection":{"dialect":"nginx","in":["return re\\"^(?:30[12378]$|https?:|\\\\$scheme)\\"","rewrite * re\\"^(?:https?:|\\\\$scheme)\\"","rewrite * * re\\"^(?:permanent|redirect)$\\"","add_header","proxy_set_header","proxy_pass"],"code":"\\\\$\\\\{?(?<variable>(?:document_)?uri)\\\\b\\\\}?","undecided":"ignore","message":"`$<variable>` is decoded, so a request can put a line break in it. Use `$request_uri`.","description":"`$uri` turns `%0d%0a` into a real line break. In a redirect, a header or a proxied request, that lets a link add headers of its own.","url":"https://nginx.org/en/docs/http/ngx_http_core_module.html#var_uri","tests":{"invalid":["return 301 https://$host$uri;","return \\"https://example.com${document_uri}\\";","rewrite ^ $uri/ permanent;","proxy_pass http://app$uri$is_args$args;","add_header X-Path $uri;"],"valid":["return 301 https://$host$request_uri;","try_files $uri $uri/ =404;","return 200 $uri;","add_header X-Kind $uri_kind;"]}},"nginx/reflected-origin":{"dialect":"nginx","forbid":"re\\"^(?:http|server|location)$\\" { add_header re\\"(?i)^access-control-allow-credentials$\\" true } > add_header re\\"(?i)^access-control-allow-origin$\\" re\\"^\\\\$\\\\{?http_origin\\\\}?$\\"","undecided":"ignore","message":"Every origin is allowed, with credentials. Pass `$http_origin` through a `map` of the sites you trust.","description":"Echoing the Origin while allowing credentials lets any website read what a signed-in visitor can.","tests":{"invalid":["location /api/ {\\n    add_header Access-Control-Allow-Origin $http_origin;\\n    add_header Access-Control-Allow-Credentials true;\\n}\\n","server { add_header \'access-control-allow-credentials\' \'true\' always; add_header \'Access-Control-Allow-Origin\' \\"$http_origin\\" always; }"],"valid":["location /api/ {\\n    add_header Access-Control-Allow-Origin $trusted_origin;\\n    add_header Access-Control-Allow-Credentials true;\\n}\\n","location / { add_header Access-Control-Allow-Origin $http_origin; }","location / { if ($trusted) { add_header Access-Control-Allow-Origin $http_origin; add_header Access-Control-Allow-Credentials true; } }"]}},"nginx/real-ip-from-anyone":{"dialect":"nginx","severity":"warning","forbid":"set_real_ip_from re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"","undecided":"ignore","message":"`set_real_ip_from <args>` believes every client about its address. List only your own proxies.","description":"A client that may name its own address gets past `allow`, `deny` and rate limits, and forges the logs.","url":"https://nginx.org/en/docs/http/ngx_http_realip_module.html#set_real_ip_from","tests":{"invalid":["set_real_ip_from 0.0.0.0/0;","set_real_ip_from ::/0;"],"valid":["set_real_ip_from 10.0.0.0/8;"]}},"nginx/valid-referers-none":{"dialect":"nginx","severity":"warning","in":"valid_referers","code":"(?<=[\\\\s\\"\'])none(?=[\\\\s;\\"\'])","message":"`valid_referers none` accepts requests with no Referer, which any page can send. List only your own sites.","description":"A page can tell the browser to send no Referer, so `none` lets every site through the check. It is also what admits direct visits: keep it where the check only discourages hotlinking.","url":"https://nginx.org/en/docs/http/ngx_http_referer_module.html#valid_referers","tests":{"invalid":["valid_referers none server_names;","valid_referers blocked *.example.com \\"none\\";"],"valid":["valid_referers server_names;","valid_referers none.example.com;"]}},"nginx/error-log-off":{"dialect":"nginx","forbid":"error_log off","undecided":"ignore","message":"`error_log off` writes to a file named \\"off\\". Give a path, or `/dev/null` to discard the log.","description":"Unlike `access_log`, `error_log` has no `off`. nginx takes the word for a file name, and either fills a file that nothing rotates or fails to start.","url":"https://nginx.org/en/docs/ngx_core_module.html#error_log","tests":{"invalid":["error_log off;","location / { error_log \\"off\\" crit; }"],"valid":["error_log /dev/null crit;","access_log off;"]}},"nginx/workers-as-root":{"dialect":"nginx","severity":"warning","forbid":"^ user root","undecided":"ignore","message":"The workers run as root. Name an unprivileged user.","description":"Workers that run as root turn any flaw in request handling into control of the machine.","url":"https://nginx.org/en/docs/ngx_core_module.html#user","tests":{"invalid":["user root;","user root wheel;"],"valid":["user www-data;"]}},"nginx/proxy-pass-uri":{"dialect":"nginx","forbid":["location re\\"^[~@]\\" > proxy_pass re\\"^https?://(?!unix:)[^/$<{]+/[^$<{]*$\\"","if > proxy_pass re\\"^https?://(?!unix:)[^/$<{]+/[^$<{]*$\\"","limit_except > proxy_pass re\\"^https?://(?!unix:)[^/$<{]+/[^$<{]*$\\""],"undecided":"ignore","message":"`proxy_pass` cannot have a path here, not even `/`. End it at the host, and change the path with `rewrite`.","description":"nginx does not start if `proxy_pass` has a fixed path in a regex or named location, an `if` or a `limit_except`. There is no prefix there for the path to replace.","url":"https://nginx.org/en/docs/http/ngx_http_proxy_module.html#proxy_pass","tests":{"invalid":["location ~ ^/api/ {\\n    proxy_pass http://app/;\\n}\\n","location @app { proxy_pass \\"https://app:8443/v2\\"; }","location / { if ($a) { proxy_pass http://app/a; } }","location / { limit_except GET { proxy_pass http://app/; } }"],"valid":["location ~ ^/api/ {\\n    proxy_pass http://app;\\n}\\n","location /api/ { proxy_pass http://app/; }","location ~ ^/api/(.*) { proxy_pass http://app/$1; }","location @app { proxy_pass http://unix:/run/app.sock; }"]}},"nginx/missing-named-location":{"dialect":"nginx","forbid":["server { >> try_files ... @<name> $; not location @<name> } >> try_files ... @<name> $","server { >> error_page ... @<name> $; not location @<name> } >> error_page ... @<name> $"],"message":"This server has no `location @<name>`. Define it, or correct the name.","description":"nginx starts with a named location missing, and answers 500 once a request needs it.","url":"https://nginx.org/en/docs/http/ngx_http_core_module.html#try_files","tests":{"invalid":["server {\\n    location / { try_files $uri @app; }\\n}\\n","server { error_page 502 503 = @down; location @dawn { return 503; } }","server { location @a { } } server { try_files $uri @b; location / { try_files $uri @a; } location @b { } }"],"valid":["server {\\n    location / { try_files $uri @app; }\\n    location @app { proxy_pass http://app; }\\n}\\n"]}},"nginx/empty-upstream":{"dialect":"nginx","forbid":"upstream <name> { not server; not state; not zone }","message":"The upstream `<name>` has no `server`. Add one, or remove the block.","description":"nginx does not start with an upstream that has no server.","url":"https://nginx.org/en/docs/http/ngx_http_upstream_module.html#upstream","tests":{"invalid":["upstream app {\\n    # server 10.0.0.1:8080;\\n}\\n"],"valid":["upstream app {\\n    server 10.0.0.1:8080;\\n}\\n","upstream app { zone app 64k; state /var/lib/nginx/app.state; }"]}},"nginx/duplicate-location":{"dialect":"nginx","unique":["location ... * $ {}","... re\\"^(?:location|\\\\^~)$\\" re\\"^(?<path>/.*)\\" $ {}"],"undecided":"ignore","message":"`location <args>` is already defined at <first>. Merge the two.","description":"nginx does not start with two locations for one prefix or exact path. Of two for one regex or name, the second is never used.","url":"https://nginx.org/en/docs/http/ngx_http_core_module.html#location","tests":{"invalid":["server {\\n    location /api/ { proxy_pass http://old; }\\n    location /api/ { proxy_pass http://new; }\\n}\\n","location ~ \\\\.php$ { } location ~ \\"\\\\.php$\\" { }","location /img/ { } location ^~ /img/ { }"],"valid":["server {\\n    location = /api/ { return 204; }\\n    location /api/ { proxy_pass http://new; }\\n}\\n","server { location / { } } server { location / { } }","location ^~ /img { } location ~ /img { } location ~* /img { }"]}},"nginx/duplicate-upstream":{"dialect":"nginx","unique":"upstream <name> {}","undecided":"ignore","message":"The upstream `<name>` is already defined at <first>. Merge or rename them.","description":"nginx does not start with two upstreams of one name.","url":"https://nginx.org/en/docs/http/ngx_http_upstream_module.html#upstream","tests":{"invalid":["upstream app { server 10.0.0.1; }\\nupstream app { server 10.0.0.2; }\\n"],"valid":["upstream app { server 10.0.0.1; server 10.0.0.2; }\\n","http { upstream app { server a; } } stream { upstream app { server a:53; } }"]}},"nginx/duplicate-directive":{"dialect":"nginx","unique":"re\\"^(?<directive>root|alias|try_files|(?:proxy|fastcgi|uwsgi|grpc)_pass|(?:proxy|fastcgi)_(?:connect|read|send)_timeout|proxy_(?:buffering|http_version)|client_max_body_size|keepalive_timeout|default_type|sendfile|gzip|expires|server_tokens|auth_basic|ssl_(?:ciphers|dhparam|prefer_server_ciphers|session_timeout))$\\"","undecided":"ignore","message":"`<directive>` is already set for this block, at <first>. Keep one.","description":"nginx does not start if a directive that takes one value is set twice in a block. It often happens when a snippet and the block that includes it both set it. The rule knows the most used of these directives.","tests":{"invalid":["server {\\n    client_max_body_size 1m;\\n    client_max_body_size 20m;\\n}\\n","location / { proxy_pass http://a; proxy_pass http://b; }"],"valid":["server {\\n    client_max_body_size 1m;\\n    location /upload { client_max_body_size 20m; }\\n}\\n","server { listen 80; listen 443; gzip on; gzip_vary on; }"]}}}}';

// rules/recommended.yml
var recommended_default = '{"extends":["bracelint:nginx/old-tls","bracelint:nginx/alias-traversal","bracelint:nginx/allow-without-deny","bracelint:nginx/unreachable-access-rule","bracelint:nginx/return-skips-access","bracelint:nginx/reflected-origin","bracelint:nginx/error-log-off","bracelint:nginx/proxy-pass-uri","bracelint:nginx/duplicate-location","bracelint:nginx/duplicate-upstream","bracelint:nginx/duplicate-directive","bracelint:terraform/duplicate-block","bracelint:terraform/aws-secret-key","bracelint:terraform/aws-open-all-ports","bracelint:logstash/duplicate-id","bracelint:logstash/removed-option","bracelint:logstash/old-event-api","bracelint:logstash/multiline-on-beats","bracelint:bigip/duplicate-object","bracelint:bigip/duplicate-member","bracelint:bind/open-update","bracelint:bind/duplicate-zone"]}';

// rules/terraform.yml
var terraform_default = '{"rules":{"terraform/variable-description":{"dialect":"hcl","files":["*.tf","*.tofu"],"ignore":["override.{tf,tofu}","*_override.{tf,tofu}"],"severity":"warning","in":"^ variable <name>","require":"description re\\"\\\\S\\"","message":"The variable `<name>` has no description. Say what it is for.","description":"A variable\'s description is what callers see in prompts, editors and generated documentation.","url":"https://developer.hashicorp.com/terraform/language/values/variables","tests":{"invalid":["variable \\"region\\" {\\n  type = string\\n}\\n","variable \\"region\\" { description = \\"\\" }"],"valid":["variable \\"region\\" {\\n  description = \\"Where the cluster runs.\\"\\n  type        = string\\n}\\n"]}},"terraform/variable-type":{"dialect":"hcl","files":["*.tf","*.tofu"],"ignore":["override.{tf,tofu}","*_override.{tf,tofu}"],"severity":"warning","in":"^ variable <name>","require":"type","message":"The variable `<name>` has no type. Give it one, or `any` if it takes anything.","description":"Without a type, a wrong value fails deep inside the module and not where it was passed.","url":"https://developer.hashicorp.com/terraform/language/expressions/type-constraints","tests":{"invalid":["variable \\"zones\\" {\\n  default = []\\n}\\n","variable \\"zones\\" {}"],"valid":["variable \\"zones\\" {\\n  type    = list(string)\\n  default = []\\n}\\n"]}},"terraform/quoted-type":{"dialect":"hcl","files":["*.tf","*.tofu"],"in":"^ variable > type","code":"(?<=^type\\\\s{0,80}=\\\\s{0,80})\\"(?<type>string|list|map)\\"","fix":{"replace":"<type>"},"message":"The type `\\"<type>\\"` is quoted, as in Terraform 0.11. Write it without quotes.","description":"Terraform 1.0 and later reject a type in quotes.","url":"https://developer.hashicorp.com/terraform/language/expressions/type-constraints","tests":{"invalid":[{"code":"variable \\"region\\" {\\n  type = \\"string\\"\\n}\\n","output":"variable \\"region\\" {\\n  type = string\\n}\\n"}],"valid":["variable \\"region\\" {\\n  type = string\\n}\\n","variable \\"field\\" { type = object({ type = optional(string, \\"map\\") }) }"]}},"terraform/sensitive-variable":{"dialect":"hcl","files":["*.tf","*.tofu"],"ignore":["override.{tf,tofu}","*_override.{tf,tofu}"],"severity":"warning","in":"^ variable re\\"^(?<name>(?:.*_)?(?:password|passphrase|secret_key|client_secret|api_key|(?:api|auth|access)_token))$\\" { not type bool; not type number; not ephemeral true }","require":"sensitive true","message":"The variable `<name>` looks like a secret. Set `sensitive = true`.","description":"Terraform prints a variable\'s value in plans, and so in CI logs, unless it is marked sensitive.","url":"https://developer.hashicorp.com/terraform/language/values/variables","tests":{"invalid":["variable \\"db_password\\" {\\n  type = string\\n}\\n"],"valid":["variable \\"db_password\\" {\\n  type      = string\\n  sensitive = true\\n}\\n","variable \\"create_password\\" { type = bool }","variable \\"password_length\\" { default = 24 }"]}},"terraform/output-description":{"dialect":"hcl","files":["*.tf","*.tofu"],"ignore":["override.{tf,tofu}","*_override.{tf,tofu}"],"severity":"warning","in":"^ output <name>","require":"description re\\"\\\\S\\"","message":"The output `<name>` has no description. Say what it holds.","description":"Outputs are a module\'s interface, and callers should not need its source to understand them.","url":"https://developer.hashicorp.com/terraform/language/values/outputs","tests":{"invalid":["output \\"address\\" {\\n  value = aws_lb.web.dns_name\\n}\\n"],"valid":["output \\"address\\" {\\n  description = \\"The load balancer\'s DNS name.\\"\\n  value       = aws_lb.web.dns_name\\n}\\n"]}},"terraform/naming":{"dialect":"hcl","files":["*.tf","*.tofu"],"severity":"warning","forbid":["^ re\\"^(?:resource|data|ephemeral)$\\" * re\\"^(?![a-z_][a-z\\\\d_]*$)(?<name>.+)\\" {}","^ re\\"^(?:variable|output|module)$\\" re\\"^(?![a-z_][a-z\\\\d_]*$)(?<name>.+)\\" {}","^ locals > re\\"^(?![a-z_][a-z\\\\d_]*$)(?<name>[\\\\w-]+)$\\""],"message":"The name `<name>` is not snake_case. Use lower-case letters, digits and `_`.","description":"Providers name everything in snake_case, and one style makes references easy to guess. Rename a resource or module together with a `moved` block, or Terraform will replace it.","url":"https://developer.hashicorp.com/terraform/language/style","tests":{"invalid":["resource \\"aws_sqs_queue\\" \\"dead-letters\\" {}","variable \\"instanceCount\\" {}","locals { Owner = \\"platform\\" }"],"valid":["resource \\"aws_sqs_queue\\" \\"dead_letters\\" {}","locals { tags = { CostCentre = \\"a\\" } }"]}},"terraform/duplicate-block":{"dialect":"hcl","unique":["^ resource <type> <name> {}","^ data <type> <name> {}","^ variable <name> {}","^ output <name> {}","^ module <name> {}"],"undecided":"ignore","message":"A block of this kind named `<name>` is already in this file. Rename or remove one.","description":"Terraform rejects two resources, data sources, variables, outputs or modules with one address. The rule compares the blocks of one file.","tests":{"invalid":["resource \\"aws_sqs_queue\\" \\"jobs\\" {}\\nresource \\"aws_sqs_queue\\" \\"jobs\\" {}\\n","variable \\"region\\" {}\\nvariable region {}\\n"],"valid":["resource \\"aws_sqs_queue\\" \\"jobs\\" {}\\nresource \\"aws_sns_topic\\" \\"jobs\\" {}\\n","variable \\"region\\" {}\\noutput \\"region\\" { value = var.region }\\n","provider \\"aws\\" {}\\nprovider \\"aws\\" { alias = \\"west\\" }\\n"]}},"terraform/module-version":{"dialect":"hcl","files":["*.tf","*.tofu"],"ignore":["override.{tf,tofu}","*_override.{tf,tofu}"],"in":"^ module <name> { source re\\"^(?!\\\\${|github\\\\.com/|bitbucket\\\\.org/)(?:\\\\w[\\\\w-]*\\\\.[\\\\w.:-]+/)?[\\\\w-]+/[\\\\w-]+/[a-z\\\\d]+(?://|$)\\" }","require":"version","message":"The registry module `<name>` has no `version`. Pin it.","description":"Without a version, every fresh `terraform init` takes a module\'s newest release. The lock file does not cover modules.","url":"https://developer.hashicorp.com/terraform/language/modules/syntax","tests":{"invalid":["module \\"network\\" {\\n  source = \\"example/network/aws\\"\\n}\\n","module \\"a\\" { source = \\"registry.example.com/team/network/aws//modules/subnet\\" }"],"valid":["module \\"network\\" {\\n  source  = \\"example/network/aws\\"\\n  version = \\"~> 5.1\\"\\n}\\n","module \\"a\\" { source = \\"./modules/network\\" }","module \\"a\\" { source = \\"../../network/aws\\" }","module \\"a\\" { source = \\"github.com/example/network/aws\\" }"]}},"terraform/module-pinned-source":{"dialect":"hcl","forbid":["^ re\\"^(?:module|terraform)$\\" > source re\\"^(?!.*\\\\${)(?:git::|git@|hg::|github\\\\.com/|bitbucket\\\\.org/)(?!.*[?&](?:ref|rev)=[^&])\\"","^ re\\"^(?:module|terraform)$\\" > source re\\"^.*[?&](?:ref|rev)=(?:main|master|develop|dev|trunk|default|HEAD)(?:&|$)\\""],"undecided":"ignore","message":"This source follows a branch. Pin it with `?ref=` and a tag or commit.","description":"A module fetched from a branch changes whenever someone pushes to it, with no change in your repository. Terragrunt\'s `terraform { source }` is checked too.","url":"https://developer.hashicorp.com/terraform/language/modules/sources","tests":{"invalid":["module \\"network\\" {\\n  source = \\"git::https://example.com/network.git\\"\\n}\\n","module \\"a\\" { source = \\"github.com/example/network//vpc?depth=1&ref=main\\" }","terraform { source = \\"git@example.com:team/network.git\\" }"],"valid":["module \\"network\\" {\\n  source = \\"git::https://example.com/network.git?ref=v1.4.0\\"\\n}\\n","module \\"a\\" { source = \\"./network\\" }","terraform { source = \\"git::https://example.com/network.git?ref=${local.release}\\" }","terraform { source = local.source }"]}},"terraform/provider-version":{"dialect":"hcl","severity":"warning","forbid":"^ terraform > required_providers > <name> { not version; not source terraform.io/builtin/* }","message":"The provider `<name>` has no `version`. Say which versions this code works with.","description":"With no constraint, an upgrade or a new checkout with no lock file can take a new major version.","url":"https://developer.hashicorp.com/terraform/language/providers/requirements","tests":{"invalid":["terraform {\\n  required_providers {\\n    aws = { source = \\"hashicorp/aws\\" }\\n  }\\n}\\n"],"valid":["terraform {\\n  required_providers {\\n    aws = { source = \\"hashicorp/aws\\", version = \\"~> 5.0\\" }\\n  }\\n}\\n","terraform {\\n  required_providers {\\n    aws = \\"~> 3.0\\"\\n  }\\n}\\n"]}},"terraform/aws-secret-key":{"dialect":"hcl","forbid":["^ provider aws > secret_key re\\"^(?!\\\\${|.*EXAMPLE)(?=.*[a-z])(?=.*[A-Z])[A-Za-z\\\\d/+]{40}$\\"","^ terraform > backend s3 > secret_key re\\"^(?!\\\\${|.*EXAMPLE)(?=.*[a-z])(?=.*[A-Z])[A-Za-z\\\\d/+]{40}$\\""],"secret":true,"message":"An AWS secret key is written here. Revoke it, and take credentials from the environment or a role.","description":"A key in a repository can be read by everyone who ever clones it, even after it is deleted. Only a value shaped like a real key is reported, so placeholders for local emulators pass.","tests":{"invalid":["provider \\"aws\\" {\\n  secret_key = \\"NotARealKeyNotARealKeyNotARealKey0000000\\"\\n}\\n","terraform {\\n  backend \\"s3\\" { secret_key = \\"NotARealKeyNotARealKeyNotARealKey0000000\\" }\\n}\\n"],"valid":["provider \\"aws\\" {\\n  profile = \\"deploy\\"\\n}\\n","provider \\"aws\\" { secret_key = var.secret_key }","provider \\"aws\\" { secret_key = \\"test\\" }"]}},"terraform/aws-unencrypted-storage":{"dialect":"hcl","forbid":["^ resource aws_ebs_volume { not encrypted true; not snapshot_id }","^ resource aws_efs_file_system { not encrypted true }","^ resource re\\"^aws_(?:instance|launch_configuration)$\\" > re\\"^(?:root|ebs)_block_device$\\" { not encrypted true; not snapshot_id }","^ resource aws_launch_template > block_device_mappings > ebs { not encrypted true; not snapshot_id }","^ resource aws_redshift_cluster > encrypted false"],"message":"This storage is not encrypted. Set `encrypted = true`.","description":"EBS volumes and EFS file systems are not encrypted unless you ask, and nor are their snapshots. Turning it on later replaces the resource, so there is no fix. The rule cannot see an account\'s default for EBS.","tests":{"invalid":["resource \\"aws_ebs_volume\\" \\"data\\" {\\n  size = 100\\n}\\n","resource \\"aws_efs_file_system\\" \\"a\\" { encrypted = false }","resource \\"aws_instance\\" \\"a\\" {\\n  root_block_device { volume_size = 20 }\\n}\\n","resource \\"aws_launch_template\\" \\"a\\" {\\n  block_device_mappings {\\n    ebs { encrypted = \\"false\\" }\\n  }\\n}\\n","resource \\"aws_redshift_cluster\\" \\"a\\" { encrypted = false }"],"valid":["resource \\"aws_ebs_volume\\" \\"data\\" {\\n  size      = 100\\n  encrypted = true\\n}\\n","resource \\"aws_efs_file_system\\" \\"a\\" { encrypted = \\"true\\" }","resource \\"aws_ebs_volume\\" \\"a\\" { snapshot_id = var.snapshot }","data \\"aws_ebs_volume\\" \\"a\\" {}"]}},"terraform/aws-unencrypted-database":{"dialect":"hcl","in":"^ resource re\\"^aws_(?:db_instance|(?:rds|docdb|neptune)_cluster)$\\" { not replicate_source_db; not snapshot_identifier; not restore_to_point_in_time; not engine_mode serverless }","require":"storage_encrypted true","message":"This database is not encrypted. Set `storage_encrypted = true`.","description":"RDS, DocumentDB and Neptune storage is not encrypted unless you ask, and nor are the backups. Turning it on later replaces the database, so there is no fix. Replicas and restores follow their source and are skipped.","tests":{"invalid":["resource \\"aws_db_instance\\" \\"orders\\" {\\n  engine = \\"postgres\\"\\n}\\n","resource \\"aws_rds_cluster\\" \\"a\\" { storage_encrypted = false }"],"valid":["resource \\"aws_db_instance\\" \\"orders\\" {\\n  engine            = \\"postgres\\"\\n  storage_encrypted = true\\n}\\n","resource \\"aws_db_instance\\" \\"a\\" { replicate_source_db = aws_db_instance.orders.identifier }","resource \\"aws_rds_cluster_instance\\" \\"a\\" {}"]}},"terraform/aws-public-database":{"dialect":"hcl","forbid":"^ resource re\\"^aws_(?:db_instance|(?:rds|neptune)_cluster_instance|redshift_cluster|redshiftserverless_workgroup|dms_replication_instance)$\\" > publicly_accessible true","message":"This database gets a public address. Set `publicly_accessible = false`.","description":"A database with a public address is one security group mistake away from the internet.","tests":{"invalid":["resource \\"aws_db_instance\\" \\"orders\\" {\\n  publicly_accessible = true\\n}\\n","resource \\"aws_rds_cluster_instance\\" \\"a\\" { publicly_accessible = \\"true\\" }"],"valid":["resource \\"aws_db_instance\\" \\"orders\\" {\\n  publicly_accessible = false\\n}\\n","resource \\"aws_db_instance\\" \\"a\\" {}"]}},"terraform/aws-public-bucket":{"dialect":"hcl","forbid":"^ resource re\\"^aws_s3_bucket(?:_acl)?$\\" > acl re\\"^(?<acl>public-read(?:-write)?|authenticated-read)$\\"","undecided":"ignore","message":"The ACL `<acl>` opens this bucket to strangers. Keep it private, and share objects through a policy.","description":"A public ACL lets anyone list the bucket, and `public-read-write` lets them change it. `authenticated-read` means any AWS account, not only yours.","tests":{"invalid":["resource \\"aws_s3_bucket_acl\\" \\"reports\\" {\\n  acl = \\"public-read\\"\\n}\\n","resource \\"aws_s3_bucket\\" \\"a\\" { acl = \\"authenticated-read\\" }"],"valid":["resource \\"aws_s3_bucket_acl\\" \\"reports\\" {\\n  acl = \\"private\\"\\n}\\n"]}},"terraform/aws-mutable-image-tags":{"dialect":"hcl","severity":"warning","in":"^ resource aws_ecr_repository","require":"image_tag_mutability IMMUTABLE*","message":"Tags in this repository can be overwritten. Set `image_tag_mutability = \\"IMMUTABLE\\"`.","description":"If a tag can be pushed again, the image that was tested need not be the one that runs.","tests":{"invalid":["resource \\"aws_ecr_repository\\" \\"api\\" {\\n  name = \\"api\\"\\n}\\n","resource \\"aws_ecr_repository\\" \\"a\\" { image_tag_mutability = \\"MUTABLE\\" }"],"valid":["resource \\"aws_ecr_repository\\" \\"api\\" {\\n  name                 = \\"api\\"\\n  image_tag_mutability = \\"IMMUTABLE\\"\\n}\\n"]}},"terraform/aws-key-rotation":{"dialect":"hcl","severity":"warning","in":"^ resource aws_kms_key { not customer_master_key_spec !SYMMETRIC_DEFAULT; not custom_key_store_id }","require":"enable_key_rotation true","message":"This KMS key is never rotated. Set `enable_key_rotation = true`.","description":"Rotation limits how much data one version of a key protects, and old data stays readable. Keys that AWS cannot rotate automatically, such as asymmetric ones, are skipped.","tests":{"invalid":["resource \\"aws_kms_key\\" \\"backups\\" {\\n  description = \\"Backups\\"\\n}\\n","resource \\"aws_kms_key\\" \\"a\\" { customer_master_key_spec = \\"SYMMETRIC_DEFAULT\\" }"],"valid":["resource \\"aws_kms_key\\" \\"backups\\" {\\n  description         = \\"Backups\\"\\n  enable_key_rotation = true\\n}\\n","resource \\"aws_kms_key\\" \\"a\\" { customer_master_key_spec = \\"RSA_4096\\" }"]}},"terraform/aws-metadata-tokens":{"dialect":"hcl","severity":"warning","in":["^ resource aws_instance { not launch_template; not metadata_options > http_endpoint disabled }","^ resource aws_instance { metadata_options > http_tokens; not metadata_options > http_endpoint disabled }","^ resource re\\"^aws_launch_(?:template|configuration)$\\" { not metadata_options > http_endpoint disabled }"],"require":"metadata_options > http_tokens required","message":"Instance metadata may be read without a token. Set `http_tokens = \\"required\\"` in `metadata_options`.","description":"Without tokens (IMDSv2), an application that can be tricked into fetching a URL gives away the instance\'s credentials. The default depends on the image and the account.","tests":{"invalid":["resource \\"aws_instance\\" \\"web\\" {\\n  instance_type = \\"t3.small\\"\\n}\\n","resource \\"aws_launch_template\\" \\"a\\" {\\n  metadata_options { http_tokens = \\"optional\\" }\\n}\\n","resource \\"aws_instance\\" \\"a\\" {\\n  launch_template { id = var.template }\\n  metadata_options { http_tokens = \\"optional\\" }\\n}\\n"],"valid":["resource \\"aws_instance\\" \\"web\\" {\\n  instance_type = \\"t3.small\\"\\n  metadata_options {\\n    http_tokens = \\"required\\"\\n  }\\n}\\n","resource \\"aws_instance\\" \\"a\\" {\\n  metadata_options { http_endpoint = \\"disabled\\" }\\n}\\n","resource \\"aws_instance\\" \\"a\\" {\\n  launch_template { id = var.template }\\n}\\n"]}},"terraform/aws-open-ssh":{"dialect":"hcl","forbid":["^ resource aws_*security_group > ingress { *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; protocol re\\"(?i)^(?:tcp|6)$\\"; from_port ..22; to_port 22.. }","^ resource aws_*security_group > ingress { *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; protocol re\\"(?i)^(?:-1|all)$\\" }","^ resource aws_*security_group > ... ingress > * { *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; protocol re\\"(?i)^(?:tcp|6)$\\"; from_port ..22; to_port 22.. }","^ resource aws_*security_group > ... ingress > * { *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; protocol re\\"(?i)^(?:-1|all)$\\" }","^ resource aws_security_group_rule { type ingress; *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; protocol re\\"(?i)^(?:tcp|6)$\\"; from_port ..22; to_port 22.. }","^ resource aws_security_group_rule { type ingress; *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; protocol re\\"(?i)^(?:-1|all)$\\" }","^ resource aws_vpc_security_group_ingress_rule { cidr_ipv* re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; ip_protocol re\\"(?i)^(?:tcp|6)$\\"; from_port ..22; to_port 22.. }","^ resource aws_vpc_security_group_ingress_rule { cidr_ipv* re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; ip_protocol re\\"(?i)^(?:-1|all)$\\" }"],"undecided":"ignore","message":"Port 22 is open to the whole internet. Allow only your own addresses.","description":"SSH that is open to every address is under attack within minutes. The rule reads `ingress` blocks and both kinds of rule resource, with port ranges and IPv6.","tests":{"invalid":["resource \\"aws_security_group\\" \\"web\\" {\\n  ingress {\\n    protocol    = \\"tcp\\"\\n    from_port   = 22\\n    to_port     = 22\\n    cidr_blocks = [\\"0.0.0.0/0\\"]\\n  }\\n}\\n","resource \\"aws_default_security_group\\" \\"a\\" {\\n  ingress = [{ protocol = \\"TCP\\", from_port = \\"20\\", to_port = \\"25\\", cidr_blocks = [var.office, \\"0.0.0.0/0\\"] }]\\n}\\n","resource \\"aws_security_group\\" \\"a\\" {\\n  dynamic \\"ingress\\" {\\n    for_each = var.ssh ? [1] : []\\n    content {\\n      protocol         = \\"-1\\"\\n      ipv6_cidr_blocks = [\\"::/0\\"]\\n    }\\n  }\\n}\\n","resource \\"aws_security_group_rule\\" \\"a\\" {\\n  type             = \\"ingress\\"\\n  protocol         = 6\\n  from_port        = 0\\n  to_port          = 1024\\n  ipv6_cidr_blocks = [\\"::/0\\"]\\n}\\n","resource \\"aws_vpc_security_group_ingress_rule\\" \\"a\\" {\\n  ip_protocol = \\"tcp\\"\\n  from_port   = 22\\n  to_port     = 22\\n  cidr_ipv4   = \\"0.0.0.0/0\\"\\n}\\n"],"valid":["resource \\"aws_security_group\\" \\"web\\" {\\n  ingress {\\n    protocol    = \\"tcp\\"\\n    from_port   = 22\\n    to_port     = 22\\n    cidr_blocks = [\\"10.0.0.0/8\\"]\\n  }\\n}\\n","resource \\"aws_security_group\\" \\"a\\" {\\n  ingress = [\\n    { protocol = \\"tcp\\", from_port = 443, to_port = 443, cidr_blocks = [\\"0.0.0.0/0\\"] },\\n    { protocol = \\"udp\\", from_port = 0, to_port = 53, cidr_blocks = [\\"0.0.0.0/0\\"] },\\n    { protocol = \\"tcp\\", from_port = 22, to_port = 22, cidr_blocks = var.office },\\n  ]\\n  egress = [{ protocol = \\"-1\\", from_port = 0, to_port = 0, cidr_blocks = [\\"0.0.0.0/0\\"] }]\\n}\\n","resource \\"aws_security_group_rule\\" \\"a\\" {\\n  type        = \\"egress\\"\\n  protocol    = \\"-1\\"\\n  cidr_blocks = [\\"0.0.0.0/0\\"]\\n}\\n"]}},"terraform/aws-open-all-ports":{"dialect":"hcl","forbid":["^ resource aws_*security_group > ingress { *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; from_port re\\"^[01]$\\"; to_port 65535; protocol re\\"(?i)^(?:tcp|6)$\\" }","^ resource aws_*security_group > ingress { *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; protocol re\\"(?i)^(?:-1|all)$\\" }","^ resource aws_*security_group > ... ingress > * { *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; from_port re\\"^[01]$\\"; to_port 65535; protocol re\\"(?i)^(?:tcp|6)$\\" }","^ resource aws_*security_group > ... ingress > * { *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; protocol re\\"(?i)^(?:-1|all)$\\" }","^ resource aws_security_group_rule { type ingress; *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; from_port re\\"^[01]$\\"; to_port 65535; protocol re\\"(?i)^(?:tcp|6)$\\" }","^ resource aws_security_group_rule { type ingress; *cidr_blocks ... re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; protocol re\\"(?i)^(?:-1|all)$\\" }","^ resource aws_vpc_security_group_ingress_rule { cidr_ipv* re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; from_port re\\"^[01]$\\"; to_port 65535; ip_protocol re\\"(?i)^(?:tcp|6)$\\" }","^ resource aws_vpc_security_group_ingress_rule { cidr_ipv* re\\"^(?:0\\\\.0\\\\.0\\\\.0|::)/0$\\"; ip_protocol re\\"(?i)^(?:-1|all)$\\" }"],"undecided":"ignore","message":"Every port is open to the whole internet. Allow only the ports and addresses that need it.","description":"An ingress rule for every port and every address turns the security group off. It is often a copy of the usual egress rule.","tests":{"invalid":["resource \\"aws_security_group\\" \\"web\\" {\\n  ingress {\\n    protocol    = \\"-1\\"\\n    from_port   = 0\\n    to_port     = 0\\n    cidr_blocks = [\\"0.0.0.0/0\\"]\\n  }\\n}\\n","resource \\"aws_security_group\\" \\"a\\" {\\n  ingress = [{ protocol = \\"tcp\\", from_port = 1, to_port = 65535, ipv6_cidr_blocks = [\\"::/0\\"] }]\\n}\\n","resource \\"aws_security_group_rule\\" \\"a\\" {\\n  type        = \\"ingress\\"\\n  protocol    = \\"all\\"\\n  cidr_blocks = [\\"0.0.0.0/0\\"]\\n}\\n","resource \\"aws_vpc_security_group_ingress_rule\\" \\"a\\" {\\n  ip_protocol = -1\\n  cidr_ipv6   = \\"::/0\\"\\n}\\n"],"valid":["resource \\"aws_security_group\\" \\"web\\" {\\n  ingress {\\n    protocol    = \\"tcp\\"\\n    from_port   = 443\\n    to_port     = 443\\n    cidr_blocks = [\\"0.0.0.0/0\\"]\\n  }\\n}\\n","resource \\"aws_security_group\\" \\"a\\" {\\n  ingress = [\\n    { protocol = \\"-1\\", from_port = 0, to_port = 0, cidr_blocks = [var.vpc] },\\n    { protocol = var.protocol, from_port = var.port, to_port = var.port, cidr_blocks = [\\"0.0.0.0/0\\"] },\\n  ]\\n  egress = [{ protocol = \\"-1\\", from_port = 0, to_port = 0, cidr_blocks = [\\"0.0.0.0/0\\"] }]\\n}\\n"]}}}}';

// src/config/packs.ts
var PACKS = { recommended: recommended_default, nginx: nginx_default, terraform: terraform_default, logstash: logstash_default, bigip: bigip_default, bind: bind_default };
var parsed = /* @__PURE__ */ new Map();
var PACK_PREFIX = "bracelint:";
var packNames = Object.keys(PACKS);
function packNamed(name) {
  return Object.hasOwn(PACKS, name) ? cached(parsed, name, () => JSON.parse(PACKS[name])) : void 0;
}

// node_modules/yaml/browser/dist/nodes/identity.js
var ALIAS = /* @__PURE__ */ Symbol.for("yaml.alias");
var DOC = /* @__PURE__ */ Symbol.for("yaml.document");
var MAP = /* @__PURE__ */ Symbol.for("yaml.map");
var PAIR = /* @__PURE__ */ Symbol.for("yaml.pair");
var SCALAR = /* @__PURE__ */ Symbol.for("yaml.scalar");
var SEQ = /* @__PURE__ */ Symbol.for("yaml.seq");
var NODE_TYPE = /* @__PURE__ */ Symbol.for("yaml.node.type");
var isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
var isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
var isMap2 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
var isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
var isScalar = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
var isSeq = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
function isCollection(node) {
  if (node && typeof node === "object")
    switch (node[NODE_TYPE]) {
      case MAP:
      case SEQ:
        return true;
    }
  return false;
}
function isNode(node) {
  if (node && typeof node === "object")
    switch (node[NODE_TYPE]) {
      case ALIAS:
      case MAP:
      case SCALAR:
      case SEQ:
        return true;
    }
  return false;
}
var hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;

// node_modules/yaml/browser/dist/visit.js
var BREAK = /* @__PURE__ */ Symbol("break visit");
var SKIP = /* @__PURE__ */ Symbol("skip children");
var REMOVE = /* @__PURE__ */ Symbol("remove node");
function visit(node, visitor) {
  const visitor_ = initVisitor(visitor);
  if (isDocument(node)) {
    const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
    if (cd === REMOVE)
      node.contents = null;
  } else
    visit_(null, node, visitor_, Object.freeze([]));
}
visit.BREAK = BREAK;
visit.SKIP = SKIP;
visit.REMOVE = REMOVE;
function visit_(key, node, visitor, path) {
  const ctrl = callVisitor(key, node, visitor, path);
  if (isNode(ctrl) || isPair(ctrl)) {
    replaceNode(key, path, ctrl);
    return visit_(key, ctrl, visitor, path);
  }
  if (typeof ctrl !== "symbol") {
    if (isCollection(node)) {
      path = Object.freeze(path.concat(node));
      for (let i = 0; i < node.items.length; ++i) {
        const ci = visit_(i, node.items[i], visitor, path);
        if (typeof ci === "number")
          i = ci - 1;
        else if (ci === BREAK)
          return BREAK;
        else if (ci === REMOVE) {
          node.items.splice(i, 1);
          i -= 1;
        }
      }
    } else if (isPair(node)) {
      path = Object.freeze(path.concat(node));
      const ck = visit_("key", node.key, visitor, path);
      if (ck === BREAK)
        return BREAK;
      else if (ck === REMOVE)
        node.key = null;
      const cv = visit_("value", node.value, visitor, path);
      if (cv === BREAK)
        return BREAK;
      else if (cv === REMOVE)
        node.value = null;
    }
  }
  return ctrl;
}
async function visitAsync(node, visitor) {
  const visitor_ = initVisitor(visitor);
  if (isDocument(node)) {
    const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
    if (cd === REMOVE)
      node.contents = null;
  } else
    await visitAsync_(null, node, visitor_, Object.freeze([]));
}
visitAsync.BREAK = BREAK;
visitAsync.SKIP = SKIP;
visitAsync.REMOVE = REMOVE;
async function visitAsync_(key, node, visitor, path) {
  const ctrl = await callVisitor(key, node, visitor, path);
  if (isNode(ctrl) || isPair(ctrl)) {
    replaceNode(key, path, ctrl);
    return visitAsync_(key, ctrl, visitor, path);
  }
  if (typeof ctrl !== "symbol") {
    if (isCollection(node)) {
      path = Object.freeze(path.concat(node));
      for (let i = 0; i < node.items.length; ++i) {
        const ci = await visitAsync_(i, node.items[i], visitor, path);
        if (typeof ci === "number")
          i = ci - 1;
        else if (ci === BREAK)
          return BREAK;
        else if (ci === REMOVE) {
          node.items.splice(i, 1);
          i -= 1;
        }
      }
    } else if (isPair(node)) {
      path = Object.freeze(path.concat(node));
      const ck = await visitAsync_("key", node.key, visitor, path);
      if (ck === BREAK)
        return BREAK;
      else if (ck === REMOVE)
        node.key = null;
      const cv = await visitAsync_("value", node.value, visitor, path);
      if (cv === BREAK)
        return BREAK;
      else if (cv === REMOVE)
        node.value = null;
    }
  }
  return ctrl;
}
function initVisitor(visitor) {
  if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) {
    return Object.assign({
      Alias: visitor.Node,
      Map: visitor.Node,
      Scalar: visitor.Node,
      Seq: visitor.Node
    }, visitor.Value && {
      Map: visitor.Value,
      Scalar: visitor.Value,
      Seq: visitor.Value
    }, visitor.Collection && {
      Map: visitor.Collection,
      Seq: visitor.Collection
    }, visitor);
  }
  return visitor;
}
function callVisitor(key, node, visitor, path) {
  if (typeof visitor === "function")
    return visitor(key, node, path);
  if (isMap2(node))
    return visitor.Map?.(key, node, path);
  if (isSeq(node))
    return visitor.Seq?.(key, node, path);
  if (isPair(node))
    return visitor.Pair?.(key, node, path);
  if (isScalar(node))
    return visitor.Scalar?.(key, node, path);
  if (isAlias(node))
    return visitor.Alias?.(key, node, path);
  return void 0;
}
function replaceNode(key, path, node) {
  const parent = path[path.length - 1];
  if (isCollection(parent)) {
    parent.items[key] = node;
  } else if (isPair(parent)) {
    if (key === "key")
      parent.key = node;
    else
      parent.value = node;
  } else if (isDocument(parent)) {
    parent.contents = node;
  } else {
    const pt = isAlias(parent) ? "alias" : "scalar";
    throw new Error(`Cannot replace node with ${pt} parent`);
  }
}

// node_modules/yaml/browser/dist/doc/directives.js
var escapeChars = {
  "!": "%21",
  ",": "%2C",
  "[": "%5B",
  "]": "%5D",
  "{": "%7B",
  "}": "%7D"
};
var escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
var Directives = class _Directives {
  constructor(yaml, tags) {
    this.docStart = null;
    this.docEnd = false;
    this.yaml = Object.assign({}, _Directives.defaultYaml, yaml);
    this.tags = Object.assign({}, _Directives.defaultTags, tags);
  }
  clone() {
    const copy = new _Directives(this.yaml, this.tags);
    copy.docStart = this.docStart;
    return copy;
  }
  /**
   * During parsing, get a Directives instance for the current document and
   * update the stream state according to the current version's spec.
   */
  atDocument() {
    const res = new _Directives(this.yaml, this.tags);
    switch (this.yaml.version) {
      case "1.1":
        this.atNextDocument = true;
        break;
      case "1.2":
        this.atNextDocument = false;
        this.yaml = {
          explicit: _Directives.defaultYaml.explicit,
          version: "1.2"
        };
        this.tags = Object.assign({}, _Directives.defaultTags);
        break;
    }
    return res;
  }
  /**
   * @param onError - May be called even if the action was successful
   * @returns `true` on success
   */
  add(line, onError) {
    if (this.atNextDocument) {
      this.yaml = { explicit: _Directives.defaultYaml.explicit, version: "1.1" };
      this.tags = Object.assign({}, _Directives.defaultTags);
      this.atNextDocument = false;
    }
    const parts = line.trim().split(/[ \t]+/);
    const name = parts.shift();
    switch (name) {
      case "%TAG": {
        if (parts.length !== 2) {
          onError(0, "%TAG directive should contain exactly two parts");
          if (parts.length < 2)
            return false;
        }
        const [handle, prefix] = parts;
        this.tags[handle] = prefix;
        return true;
      }
      case "%YAML": {
        this.yaml.explicit = true;
        if (parts.length !== 1) {
          onError(0, "%YAML directive should contain exactly one part");
          return false;
        }
        const [version] = parts;
        if (version === "1.1" || version === "1.2") {
          this.yaml.version = version;
          return true;
        } else {
          const isValid = /^\d+\.\d+$/.test(version);
          onError(6, `Unsupported YAML version ${version}`, isValid);
          return false;
        }
      }
      default:
        onError(0, `Unknown directive ${name}`, true);
        return false;
    }
  }
  /**
   * Resolves a tag, matching handles to those defined in %TAG directives.
   *
   * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
   *   `'!local'` tag, or `null` if unresolvable.
   */
  tagName(source, onError) {
    if (source === "!")
      return "!";
    if (source[0] !== "!") {
      onError(`Not a valid tag: ${source}`);
      return null;
    }
    if (source[1] === "<") {
      const verbatim = source.slice(2, -1);
      if (verbatim === "!" || verbatim === "!!") {
        onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
        return null;
      }
      if (source[source.length - 1] !== ">")
        onError("Verbatim tags must end with a >");
      return verbatim;
    }
    const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
    if (!suffix)
      onError(`The ${source} tag has no suffix`);
    const prefix = this.tags[handle];
    if (prefix) {
      try {
        return prefix + decodeURIComponent(suffix);
      } catch (error) {
        onError(String(error));
        return null;
      }
    }
    if (handle === "!")
      return source;
    onError(`Could not resolve tag: ${source}`);
    return null;
  }
  /**
   * Given a fully resolved tag, returns its printable string form,
   * taking into account current tag prefixes and defaults.
   */
  tagString(tag2) {
    for (const [handle, prefix] of Object.entries(this.tags)) {
      if (tag2.startsWith(prefix))
        return handle + escapeTagName(tag2.substring(prefix.length));
    }
    return tag2[0] === "!" ? tag2 : `!<${tag2}>`;
  }
  toString(doc) {
    const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
    const tagEntries = Object.entries(this.tags);
    let tagNames;
    if (doc && tagEntries.length > 0 && isNode(doc.contents)) {
      const tags = {};
      visit(doc.contents, (_key, node) => {
        if (isNode(node) && node.tag)
          tags[node.tag] = true;
      });
      tagNames = Object.keys(tags);
    } else
      tagNames = [];
    for (const [handle, prefix] of tagEntries) {
      if (handle === "!!" && prefix === "tag:yaml.org,2002:")
        continue;
      if (!doc || tagNames.some((tn) => tn.startsWith(prefix)))
        lines.push(`%TAG ${handle} ${prefix}`);
    }
    return lines.join("\n");
  }
};
Directives.defaultYaml = { explicit: false, version: "1.2" };
Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };

// node_modules/yaml/browser/dist/doc/anchors.js
function anchorIsValid(anchor) {
  if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
    const sa = JSON.stringify(anchor);
    const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
    throw new Error(msg);
  }
  return true;
}
function anchorNames(root) {
  const anchors = /* @__PURE__ */ new Set();
  visit(root, {
    Value(_key, node) {
      if (node.anchor)
        anchors.add(node.anchor);
    }
  });
  return anchors;
}
function findNewAnchor(prefix, exclude) {
  for (let i = 1; true; ++i) {
    const name = `${prefix}${i}`;
    if (!exclude.has(name))
      return name;
  }
}
function createNodeAnchors(doc, prefix) {
  const aliasObjects = [];
  const sourceObjects = /* @__PURE__ */ new Map();
  let prevAnchors = null;
  return {
    onAnchor: (source) => {
      aliasObjects.push(source);
      prevAnchors ?? (prevAnchors = anchorNames(doc));
      const anchor = findNewAnchor(prefix, prevAnchors);
      prevAnchors.add(anchor);
      return anchor;
    },
    /**
     * With circular references, the source node is only resolved after all
     * of its child nodes are. This is why anchors are set only after all of
     * the nodes have been created.
     */
    setAnchors: () => {
      for (const source of aliasObjects) {
        const ref = sourceObjects.get(source);
        if (typeof ref === "object" && ref.anchor && (isScalar(ref.node) || isCollection(ref.node))) {
          ref.node.anchor = ref.anchor;
        } else {
          const error = new Error("Failed to resolve repeated object (this should not happen)");
          error.source = source;
          throw error;
        }
      }
    },
    sourceObjects
  };
}

// node_modules/yaml/browser/dist/doc/applyReviver.js
function applyReviver(reviver, obj, key, val) {
  if (val && typeof val === "object") {
    if (Array.isArray(val)) {
      for (let i = 0, len = val.length; i < len; ++i) {
        const v0 = val[i];
        const v1 = applyReviver(reviver, val, String(i), v0);
        if (v1 === void 0)
          delete val[i];
        else if (v1 !== v0)
          val[i] = v1;
      }
    } else if (val instanceof Map) {
      for (const k of Array.from(val.keys())) {
        const v0 = val.get(k);
        const v1 = applyReviver(reviver, val, k, v0);
        if (v1 === void 0)
          val.delete(k);
        else if (v1 !== v0)
          val.set(k, v1);
      }
    } else if (val instanceof Set) {
      for (const v0 of Array.from(val)) {
        const v1 = applyReviver(reviver, val, v0, v0);
        if (v1 === void 0)
          val.delete(v0);
        else if (v1 !== v0) {
          val.delete(v0);
          val.add(v1);
        }
      }
    } else {
      for (const [k, v0] of Object.entries(val)) {
        const v1 = applyReviver(reviver, val, k, v0);
        if (v1 === void 0)
          delete val[k];
        else if (v1 !== v0)
          val[k] = v1;
      }
    }
  }
  return reviver.call(obj, key, val);
}

// node_modules/yaml/browser/dist/nodes/toJS.js
function toJS(value, arg, ctx) {
  if (Array.isArray(value))
    return value.map((v, i) => toJS(v, String(i), ctx));
  if (value && typeof value.toJSON === "function") {
    if (!ctx || !hasAnchor(value))
      return value.toJSON(arg, ctx);
    const data = { aliasCount: 0, count: 1, res: void 0 };
    ctx.anchors.set(value, data);
    ctx.onCreate = (res2) => {
      data.res = res2;
      delete ctx.onCreate;
    };
    const res = value.toJSON(arg, ctx);
    if (ctx.onCreate)
      ctx.onCreate(res);
    return res;
  }
  if (typeof value === "bigint" && !ctx?.keep)
    return Number(value);
  return value;
}

// node_modules/yaml/browser/dist/nodes/Node.js
var NodeBase = class {
  constructor(type) {
    Object.defineProperty(this, NODE_TYPE, { value: type });
  }
  /** Create a copy of this node.  */
  clone() {
    const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
    if (this.range)
      copy.range = this.range.slice();
    return copy;
  }
  /** A plain JavaScript representation of this node. */
  toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
    if (!isDocument(doc))
      throw new TypeError("A document argument is required");
    const ctx = {
      anchors: /* @__PURE__ */ new Map(),
      doc,
      keep: true,
      mapAsMap: mapAsMap === true,
      mapKeyWarned: false,
      maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
    };
    const res = toJS(this, "", ctx);
    if (typeof onAnchor === "function")
      for (const { count, res: res2 } of ctx.anchors.values())
        onAnchor(res2, count);
    return typeof reviver === "function" ? applyReviver(reviver, { "": res }, "", res) : res;
  }
};

// node_modules/yaml/browser/dist/nodes/Alias.js
var Alias = class extends NodeBase {
  constructor(source) {
    super(ALIAS);
    this.source = source;
    Object.defineProperty(this, "tag", {
      set() {
        throw new Error("Alias nodes cannot have tags");
      }
    });
  }
  /**
   * Resolve the value of this alias within `doc`, finding the last
   * instance of the `source` anchor before this node.
   */
  resolve(doc, ctx) {
    if (ctx?.maxAliasCount === 0)
      throw new ReferenceError("Alias resolution is disabled");
    let nodes;
    if (ctx?.aliasResolveCache) {
      nodes = ctx.aliasResolveCache;
    } else {
      nodes = [];
      visit(doc, {
        Node: (_key, node) => {
          if (isAlias(node) || hasAnchor(node))
            nodes.push(node);
        }
      });
      if (ctx)
        ctx.aliasResolveCache = nodes;
    }
    let found = void 0;
    for (const node of nodes) {
      if (node === this)
        break;
      if (node.anchor === this.source)
        found = node;
    }
    if (found && ctx) {
      const { anchors, doc: doc2, maxAliasCount } = ctx;
      let data = anchors.get(found);
      if (!data) {
        toJS(found, null, ctx);
        data = anchors.get(found);
      }
      if (data?.res === void 0) {
        const msg = "This should not happen: Alias anchor was not resolved?";
        throw new ReferenceError(msg);
      }
      if (maxAliasCount >= 0) {
        data.count += 1;
        if (data.aliasCount === 0)
          data.aliasCount = getAliasCount(doc2, found, anchors);
        if (data.count * data.aliasCount > maxAliasCount) {
          const msg = "Excessive alias count indicates a resource exhaustion attack";
          throw new ReferenceError(msg);
        }
      }
    }
    return found;
  }
  toJSON(_arg, ctx) {
    if (!ctx)
      return { source: this.source };
    const source = this.resolve(ctx.doc, ctx);
    if (!source) {
      const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
      throw new ReferenceError(msg);
    }
    return ctx.anchors.get(source).res;
  }
  toString(ctx, _onComment, _onChompKeep) {
    const src = `*${this.source}`;
    if (ctx) {
      anchorIsValid(this.source);
      if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
        const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
        throw new Error(msg);
      }
      if (ctx.implicitKey)
        return `${src} `;
    }
    return src;
  }
};
function getAliasCount(doc, node, anchors) {
  if (isAlias(node)) {
    const source = node.resolve(doc);
    const anchor = anchors && source && anchors.get(source);
    return anchor ? anchor.count * anchor.aliasCount : 0;
  } else if (isCollection(node)) {
    let count = 0;
    for (const item of node.items) {
      const c2 = getAliasCount(doc, item, anchors);
      if (c2 > count)
        count = c2;
    }
    return count;
  } else if (isPair(node)) {
    const kc = getAliasCount(doc, node.key, anchors);
    const vc = getAliasCount(doc, node.value, anchors);
    return Math.max(kc, vc);
  }
  return 1;
}

// node_modules/yaml/browser/dist/nodes/Scalar.js
var isScalarValue = (value) => !value || typeof value !== "function" && typeof value !== "object";
var Scalar = class extends NodeBase {
  constructor(value) {
    super(SCALAR);
    this.value = value;
  }
  toJSON(arg, ctx) {
    return ctx?.keep ? this.value : toJS(this.value, arg, ctx);
  }
  toString() {
    return String(this.value);
  }
};
Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
Scalar.PLAIN = "PLAIN";
Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";

// node_modules/yaml/browser/dist/doc/createNode.js
var defaultTagPrefix = "tag:yaml.org,2002:";
function findTagObject(value, tagName, tags) {
  if (tagName) {
    const match = tags.filter((t) => t.tag === tagName);
    const tagObj = match.find((t) => !t.format) ?? match[0];
    if (!tagObj)
      throw new Error(`Tag ${tagName} not found`);
    return tagObj;
  }
  return tags.find((t) => t.identify?.(value) && !t.format);
}
function createNode(value, tagName, ctx) {
  if (isDocument(value))
    value = value.contents;
  if (isNode(value))
    return value;
  if (isPair(value)) {
    const map2 = ctx.schema[MAP].createNode?.(ctx.schema, null, ctx);
    map2.items.push(value);
    return map2;
  }
  if (value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt !== "undefined" && value instanceof BigInt) {
    value = value.valueOf();
  }
  const { aliasDuplicateObjects, onAnchor, onTagObj, schema: schema4, sourceObjects } = ctx;
  let ref = void 0;
  if (aliasDuplicateObjects && value && typeof value === "object") {
    ref = sourceObjects.get(value);
    if (ref) {
      ref.anchor ?? (ref.anchor = onAnchor(value));
      return new Alias(ref.anchor);
    } else {
      ref = { anchor: null, node: null };
      sourceObjects.set(value, ref);
    }
  }
  if (tagName?.startsWith("!!"))
    tagName = defaultTagPrefix + tagName.slice(2);
  let tagObj = findTagObject(value, tagName, schema4.tags);
  if (!tagObj) {
    if (value && typeof value.toJSON === "function") {
      value = value.toJSON();
    }
    if (!value || typeof value !== "object") {
      const node2 = new Scalar(value);
      if (ref)
        ref.node = node2;
      return node2;
    }
    tagObj = value instanceof Map ? schema4[MAP] : Symbol.iterator in Object(value) ? schema4[SEQ] : schema4[MAP];
  }
  if (onTagObj) {
    onTagObj(tagObj);
    delete ctx.onTagObj;
  }
  const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar(value);
  if (tagName)
    node.tag = tagName;
  else if (!tagObj.default)
    node.tag = tagObj.tag;
  if (ref)
    ref.node = node;
  return node;
}

// node_modules/yaml/browser/dist/nodes/Collection.js
function collectionFromPath(schema4, path, value) {
  let v = value;
  for (let i = path.length - 1; i >= 0; --i) {
    const k = path[i];
    if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
      const a = [];
      a[k] = v;
      v = a;
    } else {
      v = /* @__PURE__ */ new Map([[k, v]]);
    }
  }
  return createNode(v, void 0, {
    aliasDuplicateObjects: false,
    keepUndefined: false,
    onAnchor: () => {
      throw new Error("This should not happen, please report a bug.");
    },
    schema: schema4,
    sourceObjects: /* @__PURE__ */ new Map()
  });
}
var isEmptyPath = (path) => path == null || typeof path === "object" && !!path[Symbol.iterator]().next().done;
var Collection = class extends NodeBase {
  constructor(type, schema4) {
    super(type);
    Object.defineProperty(this, "schema", {
      value: schema4,
      configurable: true,
      enumerable: false,
      writable: true
    });
  }
  /**
   * Create a copy of this collection.
   *
   * @param schema - If defined, overwrites the original's schema
   */
  clone(schema4) {
    const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
    if (schema4)
      copy.schema = schema4;
    copy.items = copy.items.map((it) => isNode(it) || isPair(it) ? it.clone(schema4) : it);
    if (this.range)
      copy.range = this.range.slice();
    return copy;
  }
  /**
   * Adds a value to the collection. For `!!map` and `!!omap` the value must
   * be a Pair instance or a `{ key, value }` object, which may not have a key
   * that already exists in the map.
   */
  addIn(path, value) {
    if (isEmptyPath(path))
      this.add(value);
    else {
      const [key, ...rest] = path;
      const node = this.get(key, true);
      if (isCollection(node))
        node.addIn(rest, value);
      else if (node === void 0 && this.schema)
        this.set(key, collectionFromPath(this.schema, rest, value));
      else
        throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
    }
  }
  /**
   * Removes a value from the collection.
   * @returns `true` if the item was found and removed.
   */
  deleteIn(path) {
    const [key, ...rest] = path;
    if (rest.length === 0)
      return this.delete(key);
    const node = this.get(key, true);
    if (isCollection(node))
      return node.deleteIn(rest);
    else
      throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
  }
  /**
   * Returns item at `key`, or `undefined` if not found. By default unwraps
   * scalar values from their surrounding node; to disable set `keepScalar` to
   * `true` (collections are always returned intact).
   */
  getIn(path, keepScalar) {
    const [key, ...rest] = path;
    const node = this.get(key, true);
    if (rest.length === 0)
      return !keepScalar && isScalar(node) ? node.value : node;
    else
      return isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
  }
  hasAllNullValues(allowScalar) {
    return this.items.every((node) => {
      if (!isPair(node))
        return false;
      const n = node.value;
      return n == null || allowScalar && isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
    });
  }
  /**
   * Checks if the collection includes a value with the key `key`.
   */
  hasIn(path) {
    const [key, ...rest] = path;
    if (rest.length === 0)
      return this.has(key);
    const node = this.get(key, true);
    return isCollection(node) ? node.hasIn(rest) : false;
  }
  /**
   * Sets a value in this collection. For `!!set`, `value` needs to be a
   * boolean to add/remove the item from the set.
   */
  setIn(path, value) {
    const [key, ...rest] = path;
    if (rest.length === 0) {
      this.set(key, value);
    } else {
      const node = this.get(key, true);
      if (isCollection(node))
        node.setIn(rest, value);
      else if (node === void 0 && this.schema)
        this.set(key, collectionFromPath(this.schema, rest, value));
      else
        throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
    }
  }
};

// node_modules/yaml/browser/dist/stringify/stringifyComment.js
var stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
function indentComment(comment, indent) {
  if (/^\n+$/.test(comment))
    return comment.substring(1);
  return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
}
var lineComment2 = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;

// node_modules/yaml/browser/dist/stringify/foldFlowLines.js
var FOLD_FLOW = "flow";
var FOLD_BLOCK = "block";
var FOLD_QUOTED = "quoted";
function foldFlowLines(text3, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
  if (!lineWidth || lineWidth < 0)
    return text3;
  if (lineWidth < minContentWidth)
    minContentWidth = 0;
  const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
  if (text3.length <= endStep)
    return text3;
  const folds = [];
  const escapedFolds = {};
  let end = lineWidth - indent.length;
  if (typeof indentAtStart === "number") {
    if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
      folds.push(0);
    else
      end = lineWidth - indentAtStart;
  }
  let split = void 0;
  let prev = void 0;
  let overflow = false;
  let i = -1;
  let escStart = -1;
  let escEnd = -1;
  if (mode === FOLD_BLOCK) {
    i = consumeMoreIndentedLines(text3, i, indent.length);
    if (i !== -1)
      end = i + endStep;
  }
  for (let ch; ch = text3[i += 1]; ) {
    if (mode === FOLD_QUOTED && ch === "\\") {
      escStart = i;
      switch (text3[i + 1]) {
        case "x":
          i += 3;
          break;
        case "u":
          i += 5;
          break;
        case "U":
          i += 9;
          break;
        default:
          i += 1;
      }
      escEnd = i;
    }
    if (ch === "\n") {
      if (mode === FOLD_BLOCK)
        i = consumeMoreIndentedLines(text3, i, indent.length);
      end = i + indent.length + endStep;
      split = void 0;
    } else {
      if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
        const next = text3[i + 1];
        if (next && next !== " " && next !== "\n" && next !== "	")
          split = i;
      }
      if (i >= end) {
        if (split) {
          folds.push(split);
          end = split + endStep;
          split = void 0;
        } else if (mode === FOLD_QUOTED) {
          while (prev === " " || prev === "	") {
            prev = ch;
            ch = text3[i += 1];
            overflow = true;
          }
          const j = i > escEnd + 1 ? i - 2 : escStart - 1;
          if (escapedFolds[j])
            return text3;
          folds.push(j);
          escapedFolds[j] = true;
          end = j + endStep;
          split = void 0;
        } else {
          overflow = true;
        }
      }
    }
    prev = ch;
  }
  if (overflow && onOverflow)
    onOverflow();
  if (folds.length === 0)
    return text3;
  if (onFold)
    onFold();
  let res = text3.slice(0, folds[0]);
  for (let i2 = 0; i2 < folds.length; ++i2) {
    const fold = folds[i2];
    const end2 = folds[i2 + 1] || text3.length;
    if (fold === 0)
      res = `
${indent}${text3.slice(0, end2)}`;
    else {
      if (mode === FOLD_QUOTED && escapedFolds[fold])
        res += `${text3[fold]}\\`;
      res += `
${indent}${text3.slice(fold + 1, end2)}`;
    }
  }
  return res;
}
function consumeMoreIndentedLines(text3, i, indent) {
  let end = i;
  let start = i + 1;
  let ch = text3[start];
  while (ch === " " || ch === "	") {
    if (i < start + indent) {
      ch = text3[++i];
    } else {
      do {
        ch = text3[++i];
      } while (ch && ch !== "\n");
      end = i;
      start = i + 1;
      ch = text3[start];
    }
  }
  return end;
}

// node_modules/yaml/browser/dist/stringify/stringifyString.js
var getFoldOptions = (ctx, isBlock2) => ({
  indentAtStart: isBlock2 ? ctx.indent.length : ctx.indentAtStart,
  lineWidth: ctx.options.lineWidth,
  minContentWidth: ctx.options.minContentWidth
});
var containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
function lineLengthOverLimit(str, lineWidth, indentLength) {
  if (!lineWidth || lineWidth < 0)
    return false;
  const limit = lineWidth - indentLength;
  const strLen = str.length;
  if (strLen <= limit)
    return false;
  for (let i = 0, start = 0; i < strLen; ++i) {
    if (str[i] === "\n") {
      if (i - start > limit)
        return true;
      start = i + 1;
      if (strLen - start <= limit)
        return false;
    }
  }
  return true;
}
function doubleQuotedString(value, ctx) {
  const json2 = JSON.stringify(value);
  if (ctx.options.doubleQuotedAsJSON)
    return json2;
  const { implicitKey } = ctx;
  const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
  const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
  let str = "";
  let start = 0;
  for (let i = 0, ch = json2[i]; ch; ch = json2[++i]) {
    if (ch === " " && json2[i + 1] === "\\" && json2[i + 2] === "n") {
      str += json2.slice(start, i) + "\\ ";
      i += 1;
      start = i;
      ch = "\\";
    }
    if (ch === "\\")
      switch (json2[i + 1]) {
        case "u":
          {
            str += json2.slice(start, i);
            const code2 = json2.substr(i + 2, 4);
            switch (code2) {
              case "0000":
                str += "\\0";
                break;
              case "0007":
                str += "\\a";
                break;
              case "000b":
                str += "\\v";
                break;
              case "001b":
                str += "\\e";
                break;
              case "0085":
                str += "\\N";
                break;
              case "00a0":
                str += "\\_";
                break;
              case "2028":
                str += "\\L";
                break;
              case "2029":
                str += "\\P";
                break;
              default:
                if (code2.substr(0, 2) === "00")
                  str += "\\x" + code2.substr(2);
                else
                  str += json2.substr(i, 6);
            }
            i += 5;
            start = i + 1;
          }
          break;
        case "n":
          if (implicitKey || json2[i + 2] === '"' || json2.length < minMultiLineLength) {
            i += 1;
          } else {
            str += json2.slice(start, i) + "\n\n";
            while (json2[i + 2] === "\\" && json2[i + 3] === "n" && json2[i + 4] !== '"') {
              str += "\n";
              i += 2;
            }
            str += indent;
            if (json2[i + 2] === " ")
              str += "\\";
            i += 1;
            start = i + 1;
          }
          break;
        default:
          i += 1;
      }
  }
  str = start ? str + json2.slice(start) : json2;
  return implicitKey ? str : foldFlowLines(str, indent, FOLD_QUOTED, getFoldOptions(ctx, false));
}
function singleQuotedString(value, ctx) {
  if (ctx.options.singleQuote === false || ctx.implicitKey && value.includes("\n") || /[ \t]\n|\n[ \t]/.test(value))
    return doubleQuotedString(value, ctx);
  const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
  const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&
${indent}`) + "'";
  return ctx.implicitKey ? res : foldFlowLines(res, indent, FOLD_FLOW, getFoldOptions(ctx, false));
}
function quotedString(value, ctx) {
  const { singleQuote } = ctx.options;
  let qs;
  if (singleQuote === false)
    qs = doubleQuotedString;
  else {
    const hasDouble = value.includes('"');
    const hasSingle = value.includes("'");
    if (hasDouble && !hasSingle)
      qs = singleQuotedString;
    else if (hasSingle && !hasDouble)
      qs = doubleQuotedString;
    else
      qs = singleQuote ? singleQuotedString : doubleQuotedString;
  }
  return qs(value, ctx);
}
var blockEndNewlines;
try {
  blockEndNewlines = new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
} catch {
  blockEndNewlines = /\n+(?!\n|$)/g;
}
function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
  const { blockQuote, commentString, lineWidth } = ctx.options;
  if (!blockQuote || /\n[\t ]+$/.test(value)) {
    return quotedString(value, ctx);
  }
  const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : "");
  const literal = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.BLOCK_FOLDED ? false : type === Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value, lineWidth, indent.length);
  if (!value)
    return literal ? "|\n" : ">\n";
  let chomp;
  let endStart;
  for (endStart = value.length; endStart > 0; --endStart) {
    const ch = value[endStart - 1];
    if (ch !== "\n" && ch !== "	" && ch !== " ")
      break;
  }
  let end = value.substring(endStart);
  const endNlPos = end.indexOf("\n");
  if (endNlPos === -1) {
    chomp = "-";
  } else if (value === end || endNlPos !== end.length - 1) {
    chomp = "+";
    if (onChompKeep)
      onChompKeep();
  } else {
    chomp = "";
  }
  if (end) {
    value = value.slice(0, -end.length);
    if (end[end.length - 1] === "\n")
      end = end.slice(0, -1);
    end = end.replace(blockEndNewlines, `$&${indent}`);
  }
  let startWithSpace = false;
  let startEnd;
  let startNlPos = -1;
  for (startEnd = 0; startEnd < value.length; ++startEnd) {
    const ch = value[startEnd];
    if (ch === " ")
      startWithSpace = true;
    else if (ch === "\n")
      startNlPos = startEnd;
    else
      break;
  }
  let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
  if (start) {
    value = value.substring(start.length);
    start = start.replace(/\n+/g, `$&${indent}`);
  }
  const indentSize = indent ? "2" : "1";
  let header = (startWithSpace ? indentSize : "") + chomp;
  if (comment) {
    header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
    if (onComment)
      onComment();
  }
  if (!literal) {
    const foldedValue = value.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
    let literalFallback = false;
    const foldOptions = getFoldOptions(ctx, true);
    if (blockQuote !== "folded" && type !== Scalar.BLOCK_FOLDED) {
      foldOptions.onOverflow = () => {
        literalFallback = true;
      };
    }
    const body = foldFlowLines(`${start}${foldedValue}${end}`, indent, FOLD_BLOCK, foldOptions);
    if (!literalFallback)
      return `>${header}
${indent}${body}`;
  }
  value = value.replace(/\n+/g, `$&${indent}`);
  return `|${header}
${indent}${start}${value}${end}`;
}
function plainString2(item, ctx, onComment, onChompKeep) {
  const { type, value } = item;
  const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
  if (implicitKey && value.includes("\n") || inFlow && /[[\]{},]/.test(value)) {
    return quotedString(value, ctx);
  }
  if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) {
    return implicitKey || inFlow || !value.includes("\n") ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
  }
  if (!implicitKey && !inFlow && type !== Scalar.PLAIN && value.includes("\n")) {
    return blockString(item, ctx, onComment, onChompKeep);
  }
  if (containsDocumentMarker(value)) {
    if (indent === "") {
      ctx.forceBlockIndent = true;
      return blockString(item, ctx, onComment, onChompKeep);
    } else if (implicitKey && indent === indentStep) {
      return quotedString(value, ctx);
    }
  }
  const str = value.replace(/\n+/g, `$&
${indent}`);
  if (actualString) {
    const test = (tag2) => tag2.default && tag2.tag !== "tag:yaml.org,2002:str" && tag2.test?.test(str);
    const { compat, tags } = ctx.doc.schema;
    if (tags.some(test) || compat?.some(test))
      return quotedString(value, ctx);
  }
  return implicitKey ? str : foldFlowLines(str, indent, FOLD_FLOW, getFoldOptions(ctx, false));
}
function stringifyString(item, ctx, onComment, onChompKeep) {
  const { implicitKey, inFlow } = ctx;
  const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
  let { type } = item;
  if (type !== Scalar.QUOTE_DOUBLE) {
    if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
      type = Scalar.QUOTE_DOUBLE;
  }
  const _stringify = (_type) => {
    switch (_type) {
      case Scalar.BLOCK_FOLDED:
      case Scalar.BLOCK_LITERAL:
        return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
      case Scalar.QUOTE_DOUBLE:
        return doubleQuotedString(ss.value, ctx);
      case Scalar.QUOTE_SINGLE:
        return singleQuotedString(ss.value, ctx);
      case Scalar.PLAIN:
        return plainString2(ss, ctx, onComment, onChompKeep);
      default:
        return null;
    }
  };
  let res = _stringify(type);
  if (res === null) {
    const { defaultKeyType, defaultStringType } = ctx.options;
    const t = implicitKey && defaultKeyType || defaultStringType;
    res = _stringify(t);
    if (res === null)
      throw new Error(`Unsupported default string type ${t}`);
  }
  return res;
}

// node_modules/yaml/browser/dist/stringify/stringify.js
function createStringifyContext(doc, options) {
  const opt = Object.assign({
    blockQuote: true,
    commentString: stringifyComment,
    defaultKeyType: null,
    defaultStringType: "PLAIN",
    directives: null,
    doubleQuotedAsJSON: false,
    doubleQuotedMinMultiLineLength: 40,
    falseStr: "false",
    flowCollectionPadding: true,
    indentSeq: true,
    lineWidth: 80,
    minContentWidth: 20,
    nullStr: "null",
    simpleKeys: false,
    singleQuote: null,
    trailingComma: false,
    trueStr: "true",
    verifyAliasOrder: true
  }, doc.schema.toStringOptions, options);
  let inFlow;
  switch (opt.collectionStyle) {
    case "block":
      inFlow = false;
      break;
    case "flow":
      inFlow = true;
      break;
    default:
      inFlow = null;
  }
  return {
    anchors: /* @__PURE__ */ new Set(),
    doc,
    flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
    indent: "",
    indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
    inFlow,
    options: opt
  };
}
function getTagObject(tags, item) {
  if (item.tag) {
    const match = tags.filter((t) => t.tag === item.tag);
    if (match.length > 0)
      return match.find((t) => t.format === item.format) ?? match[0];
  }
  let tagObj = void 0;
  let obj;
  if (isScalar(item)) {
    obj = item.value;
    let match = tags.filter((t) => t.identify?.(obj));
    if (match.length > 1) {
      const testMatch = match.filter((t) => t.test);
      if (testMatch.length > 0)
        match = testMatch;
    }
    tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
  } else {
    obj = item;
    tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
  }
  if (!tagObj) {
    const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
    throw new Error(`Tag not resolved for ${name} value`);
  }
  return tagObj;
}
function stringifyProps(node, tagObj, { anchors, doc }) {
  if (!doc.directives)
    return "";
  const props = [];
  const anchor = (isScalar(node) || isCollection(node)) && node.anchor;
  if (anchor && anchorIsValid(anchor)) {
    anchors.add(anchor);
    props.push(`&${anchor}`);
  }
  const tag2 = node.tag ?? (tagObj.default ? null : tagObj.tag);
  if (tag2)
    props.push(doc.directives.tagString(tag2));
  return props.join(" ");
}
function stringify(item, ctx, onComment, onChompKeep) {
  if (isPair(item))
    return item.toString(ctx, onComment, onChompKeep);
  if (isAlias(item)) {
    if (ctx.doc.directives)
      return item.toString(ctx);
    if (ctx.resolvedAliases?.has(item)) {
      throw new TypeError(`Cannot stringify circular structure without alias nodes`);
    } else {
      if (ctx.resolvedAliases)
        ctx.resolvedAliases.add(item);
      else
        ctx.resolvedAliases = /* @__PURE__ */ new Set([item]);
      item = item.resolve(ctx.doc);
    }
  }
  let tagObj = void 0;
  const node = isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
  tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
  const props = stringifyProps(node, tagObj, ctx);
  if (props.length > 0)
    ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
  const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : isScalar(node) ? stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
  if (!props)
    return str;
  return isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}
${ctx.indent}${str}`;
}

// node_modules/yaml/browser/dist/stringify/stringifyPair.js
function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
  const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
  let keyComment = isNode(key) && key.comment || null;
  if (simpleKeys) {
    if (keyComment) {
      throw new Error("With simple keys, key nodes cannot have comments");
    }
    if (isCollection(key) || !isNode(key) && typeof key === "object") {
      const msg = "With simple keys, collection cannot be used as a key value";
      throw new Error(msg);
    }
  }
  let explicitKey = !simpleKeys && (!key || keyComment && value == null && !ctx.inFlow || isCollection(key) || (isScalar(key) ? key.type === Scalar.BLOCK_FOLDED || key.type === Scalar.BLOCK_LITERAL : typeof key === "object"));
  ctx = Object.assign({}, ctx, {
    allNullValues: false,
    implicitKey: !explicitKey && (simpleKeys || !allNullValues),
    indent: indent + indentStep
  });
  let keyCommentDone = false;
  let chompKeep = false;
  let str = stringify(key, ctx, () => keyCommentDone = true, () => chompKeep = true);
  if (!explicitKey && !ctx.inFlow && str.length > 1024) {
    if (simpleKeys)
      throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
    explicitKey = true;
  }
  if (ctx.inFlow) {
    if (allNullValues || value == null) {
      if (keyCommentDone && onComment)
        onComment();
      return str === "" ? "?" : explicitKey ? `? ${str}` : str;
    }
  } else if (allNullValues && !simpleKeys || value == null && explicitKey) {
    str = `? ${str}`;
    if (keyComment && !keyCommentDone) {
      str += lineComment2(str, ctx.indent, commentString(keyComment));
    } else if (chompKeep && onChompKeep)
      onChompKeep();
    return str;
  }
  if (keyCommentDone)
    keyComment = null;
  if (explicitKey) {
    if (keyComment)
      str += lineComment2(str, ctx.indent, commentString(keyComment));
    str = `? ${str}
${indent}:`;
  } else {
    str = `${str}:`;
    if (keyComment)
      str += lineComment2(str, ctx.indent, commentString(keyComment));
  }
  let vsb, vcb, valueComment;
  if (isNode(value)) {
    vsb = !!value.spaceBefore;
    vcb = value.commentBefore;
    valueComment = value.comment;
  } else {
    vsb = false;
    vcb = null;
    valueComment = null;
    if (value && typeof value === "object")
      value = doc.createNode(value);
  }
  ctx.implicitKey = false;
  if (!explicitKey && !keyComment && isScalar(value))
    ctx.indentAtStart = str.length + 1;
  chompKeep = false;
  if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && isSeq(value) && !value.flow && !value.tag && !value.anchor) {
    ctx.indent = ctx.indent.substring(2);
  }
  let valueCommentDone = false;
  const valueStr = stringify(value, ctx, () => valueCommentDone = true, () => chompKeep = true);
  let ws = " ";
  if (keyComment || vsb || vcb) {
    ws = vsb ? "\n" : "";
    if (vcb) {
      const cs = commentString(vcb);
      ws += `
${indentComment(cs, ctx.indent)}`;
    }
    if (valueStr === "" && !ctx.inFlow) {
      if (ws === "\n" && valueComment)
        ws = "\n\n";
    } else {
      ws += `
${ctx.indent}`;
    }
  } else if (!explicitKey && isCollection(value)) {
    const vs0 = valueStr[0];
    const nl0 = valueStr.indexOf("\n");
    const hasNewline = nl0 !== -1;
    const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
    if (hasNewline || !flow) {
      let hasPropsLine = false;
      if (hasNewline && (vs0 === "&" || vs0 === "!")) {
        let sp0 = valueStr.indexOf(" ");
        if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") {
          sp0 = valueStr.indexOf(" ", sp0 + 1);
        }
        if (sp0 === -1 || nl0 < sp0)
          hasPropsLine = true;
      }
      if (!hasPropsLine)
        ws = `
${ctx.indent}`;
    }
  } else if (valueStr === "" || valueStr[0] === "\n") {
    ws = "";
  }
  str += ws + valueStr;
  if (ctx.inFlow) {
    if (valueCommentDone && onComment)
      onComment();
  } else if (valueComment && !valueCommentDone) {
    str += lineComment2(str, ctx.indent, commentString(valueComment));
  } else if (chompKeep && onChompKeep) {
    onChompKeep();
  }
  return str;
}

// node_modules/yaml/browser/dist/log.js
function warn(logLevel, warning) {
  if (logLevel === "debug" || logLevel === "warn") {
    console.warn(warning);
  }
}

// node_modules/yaml/browser/dist/schema/yaml-1.1/merge.js
var MERGE_KEY = "<<";
var merge = {
  identify: (value) => value === MERGE_KEY || typeof value === "symbol" && value.description === MERGE_KEY,
  default: "key",
  tag: "tag:yaml.org,2002:merge",
  test: /^<<$/,
  resolve: () => Object.assign(new Scalar(Symbol(MERGE_KEY)), {
    addToJSMap: addMergeToJSMap
  }),
  stringify: () => MERGE_KEY
};
var isMergeKey = (ctx, key) => (merge.identify(key) || isScalar(key) && (!key.type || key.type === Scalar.PLAIN) && merge.identify(key.value)) && ctx?.doc.schema.tags.some((tag2) => tag2.tag === merge.tag && tag2.default);
function addMergeToJSMap(ctx, map2, value) {
  const source = resolveAliasValue(ctx, value);
  if (isSeq(source))
    for (const it of source.items)
      mergeValue(ctx, map2, it);
  else if (Array.isArray(source))
    for (const it of source)
      mergeValue(ctx, map2, it);
  else
    mergeValue(ctx, map2, source);
}
function mergeValue(ctx, map2, value) {
  const source = resolveAliasValue(ctx, value);
  if (!isMap2(source))
    throw new Error("Merge sources must be maps or map aliases");
  const srcMap = source.toJSON(null, ctx, Map);
  for (const [key, value2] of srcMap) {
    if (map2 instanceof Map) {
      if (!map2.has(key))
        map2.set(key, value2);
    } else if (map2 instanceof Set) {
      map2.add(key);
    } else if (!Object.prototype.hasOwnProperty.call(map2, key)) {
      Object.defineProperty(map2, key, {
        value: value2,
        writable: true,
        enumerable: true,
        configurable: true
      });
    }
  }
  return map2;
}
function resolveAliasValue(ctx, value) {
  return ctx && isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
}

// node_modules/yaml/browser/dist/nodes/addPairToJSMap.js
function addPairToJSMap(ctx, map2, { key, value }) {
  if (isNode(key) && key.addToJSMap)
    key.addToJSMap(ctx, map2, value);
  else if (isMergeKey(ctx, key))
    addMergeToJSMap(ctx, map2, value);
  else {
    const jsKey = toJS(key, "", ctx);
    if (map2 instanceof Map) {
      map2.set(jsKey, toJS(value, jsKey, ctx));
    } else if (map2 instanceof Set) {
      map2.add(jsKey);
    } else {
      const stringKey = stringifyKey(key, jsKey, ctx);
      const jsValue = toJS(value, stringKey, ctx);
      if (stringKey in map2)
        Object.defineProperty(map2, stringKey, {
          value: jsValue,
          writable: true,
          enumerable: true,
          configurable: true
        });
      else
        map2[stringKey] = jsValue;
    }
  }
  return map2;
}
function stringifyKey(key, jsKey, ctx) {
  if (jsKey === null)
    return "";
  if (typeof jsKey !== "object")
    return String(jsKey);
  if (isNode(key) && ctx?.doc) {
    const strCtx = createStringifyContext(ctx.doc, {});
    strCtx.anchors = /* @__PURE__ */ new Set();
    for (const node of ctx.anchors.keys())
      strCtx.anchors.add(node.anchor);
    strCtx.inFlow = true;
    strCtx.inStringifyKey = true;
    const strKey = key.toString(strCtx);
    if (!ctx.mapKeyWarned) {
      let jsonStr = JSON.stringify(strKey);
      if (jsonStr.length > 40)
        jsonStr = jsonStr.substring(0, 36) + '..."';
      warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
      ctx.mapKeyWarned = true;
    }
    return strKey;
  }
  return JSON.stringify(jsKey);
}

// node_modules/yaml/browser/dist/nodes/Pair.js
function createPair(key, value, ctx) {
  const k = createNode(key, void 0, ctx);
  const v = createNode(value, void 0, ctx);
  return new Pair(k, v);
}
var Pair = class _Pair {
  constructor(key, value = null) {
    Object.defineProperty(this, NODE_TYPE, { value: PAIR });
    this.key = key;
    this.value = value;
  }
  clone(schema4) {
    let { key, value } = this;
    if (isNode(key))
      key = key.clone(schema4);
    if (isNode(value))
      value = value.clone(schema4);
    return new _Pair(key, value);
  }
  toJSON(_, ctx) {
    const pair2 = ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
    return addPairToJSMap(ctx, pair2, this);
  }
  toString(ctx, onComment, onChompKeep) {
    return ctx?.doc ? stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
  }
};

// node_modules/yaml/browser/dist/stringify/stringifyCollection.js
function stringifyCollection(collection, ctx, options) {
  const flow = ctx.inFlow ?? collection.flow;
  const stringify5 = flow ? stringifyFlowCollection : stringifyBlockCollection;
  return stringify5(collection, ctx, options);
}
function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
  const { indent, options: { commentString } } = ctx;
  const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
  let chompKeep = false;
  const lines = [];
  for (let i = 0; i < items.length; ++i) {
    const item = items[i];
    let comment2 = null;
    if (isNode(item)) {
      if (!chompKeep && item.spaceBefore)
        lines.push("");
      addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
      if (item.comment)
        comment2 = item.comment;
    } else if (isPair(item)) {
      const ik = isNode(item.key) ? item.key : null;
      if (ik) {
        if (!chompKeep && ik.spaceBefore)
          lines.push("");
        addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
      }
    }
    chompKeep = false;
    let str2 = stringify(item, itemCtx, () => comment2 = null, () => chompKeep = true);
    if (comment2)
      str2 += lineComment2(str2, itemIndent, commentString(comment2));
    if (chompKeep && comment2)
      chompKeep = false;
    lines.push(blockItemPrefix + str2);
  }
  let str;
  if (lines.length === 0) {
    str = flowChars.start + flowChars.end;
  } else {
    str = lines[0];
    for (let i = 1; i < lines.length; ++i) {
      const line = lines[i];
      str += line ? `
${indent}${line}` : "\n";
    }
  }
  if (comment) {
    str += "\n" + indentComment(commentString(comment), indent);
    if (onComment)
      onComment();
  } else if (chompKeep && onChompKeep)
    onChompKeep();
  return str;
}
function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
  const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
  itemIndent += indentStep;
  const itemCtx = Object.assign({}, ctx, {
    indent: itemIndent,
    inFlow: true,
    type: null
  });
  let reqNewline = false;
  let linesAtValue = 0;
  const lines = [];
  for (let i = 0; i < items.length; ++i) {
    const item = items[i];
    let comment = null;
    if (isNode(item)) {
      if (item.spaceBefore)
        lines.push("");
      addCommentBefore(ctx, lines, item.commentBefore, false);
      if (item.comment)
        comment = item.comment;
    } else if (isPair(item)) {
      const ik = isNode(item.key) ? item.key : null;
      if (ik) {
        if (ik.spaceBefore)
          lines.push("");
        addCommentBefore(ctx, lines, ik.commentBefore, false);
        if (ik.comment)
          reqNewline = true;
      }
      const iv = isNode(item.value) ? item.value : null;
      if (iv) {
        if (iv.comment)
          comment = iv.comment;
        if (iv.commentBefore)
          reqNewline = true;
      } else if (item.value == null && ik?.comment) {
        comment = ik.comment;
      }
    }
    if (comment)
      reqNewline = true;
    let str = stringify(item, itemCtx, () => comment = null);
    reqNewline || (reqNewline = lines.length > linesAtValue || str.includes("\n"));
    if (i < items.length - 1) {
      str += ",";
    } else if (ctx.options.trailingComma) {
      if (ctx.options.lineWidth > 0) {
        reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
      }
      if (reqNewline) {
        str += ",";
      }
    }
    if (comment)
      str += lineComment2(str, itemIndent, commentString(comment));
    lines.push(str);
    linesAtValue = lines.length;
  }
  const { start, end } = flowChars;
  if (lines.length === 0) {
    return start + end;
  } else {
    if (!reqNewline) {
      const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
      reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
    }
    if (reqNewline) {
      let str = start;
      for (const line of lines)
        str += line ? `
${indentStep}${indent}${line}` : "\n";
      return `${str}
${indent}${end}`;
    } else {
      return `${start}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
    }
  }
}
function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
  if (comment && chompKeep)
    comment = comment.replace(/^\n+/, "");
  if (comment) {
    const ic = indentComment(commentString(comment), indent);
    lines.push(ic.trimStart());
  }
}

// node_modules/yaml/browser/dist/nodes/YAMLMap.js
function findPair(items, key) {
  const k = isScalar(key) ? key.value : key;
  for (const it of items) {
    if (isPair(it)) {
      if (it.key === key || it.key === k)
        return it;
      if (isScalar(it.key) && it.key.value === k)
        return it;
    }
  }
  return void 0;
}
var YAMLMap = class extends Collection {
  static get tagName() {
    return "tag:yaml.org,2002:map";
  }
  constructor(schema4) {
    super(MAP, schema4);
    this.items = [];
  }
  /**
   * A generic collection parsing method that can be extended
   * to other node classes that inherit from YAMLMap
   */
  static from(schema4, obj, ctx) {
    const { keepUndefined, replacer } = ctx;
    const map2 = new this(schema4);
    const add = (key, value) => {
      if (typeof replacer === "function")
        value = replacer.call(obj, key, value);
      else if (Array.isArray(replacer) && !replacer.includes(key))
        return;
      if (value !== void 0 || keepUndefined)
        map2.items.push(createPair(key, value, ctx));
    };
    if (obj instanceof Map) {
      for (const [key, value] of obj)
        add(key, value);
    } else if (obj && typeof obj === "object") {
      for (const key of Object.keys(obj))
        add(key, obj[key]);
    }
    if (typeof schema4.sortMapEntries === "function") {
      map2.items.sort(schema4.sortMapEntries);
    }
    return map2;
  }
  /**
   * Adds a value to the collection.
   *
   * @param overwrite - If not set `true`, using a key that is already in the
   *   collection will throw. Otherwise, overwrites the previous value.
   */
  add(pair2, overwrite) {
    let _pair;
    if (isPair(pair2))
      _pair = pair2;
    else if (!pair2 || typeof pair2 !== "object" || !("key" in pair2)) {
      _pair = new Pair(pair2, pair2?.value);
    } else
      _pair = new Pair(pair2.key, pair2.value);
    const prev = findPair(this.items, _pair.key);
    const sortEntries = this.schema?.sortMapEntries;
    if (prev) {
      if (!overwrite)
        throw new Error(`Key ${_pair.key} already set`);
      if (isScalar(prev.value) && isScalarValue(_pair.value))
        prev.value.value = _pair.value;
      else
        prev.value = _pair.value;
    } else if (sortEntries) {
      const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
      if (i === -1)
        this.items.push(_pair);
      else
        this.items.splice(i, 0, _pair);
    } else {
      this.items.push(_pair);
    }
  }
  delete(key) {
    const it = findPair(this.items, key);
    if (!it)
      return false;
    const del = this.items.splice(this.items.indexOf(it), 1);
    return del.length > 0;
  }
  get(key, keepScalar) {
    const it = findPair(this.items, key);
    const node = it?.value;
    return (!keepScalar && isScalar(node) ? node.value : node) ?? void 0;
  }
  has(key) {
    return !!findPair(this.items, key);
  }
  set(key, value) {
    this.add(new Pair(key, value), true);
  }
  /**
   * @param ctx - Conversion context, originally set in Document#toJS()
   * @param {Class} Type - If set, forces the returned collection type
   * @returns Instance of Type, Map, or Object
   */
  toJSON(_, ctx, Type) {
    const map2 = Type ? new Type() : ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
    if (ctx?.onCreate)
      ctx.onCreate(map2);
    for (const item of this.items)
      addPairToJSMap(ctx, map2, item);
    return map2;
  }
  toString(ctx, onComment, onChompKeep) {
    if (!ctx)
      return JSON.stringify(this);
    for (const item of this.items) {
      if (!isPair(item))
        throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
    }
    if (!ctx.allNullValues && this.hasAllNullValues(false))
      ctx = Object.assign({}, ctx, { allNullValues: true });
    return stringifyCollection(this, ctx, {
      blockItemPrefix: "",
      flowChars: { start: "{", end: "}" },
      itemIndent: ctx.indent || "",
      onChompKeep,
      onComment
    });
  }
};

// node_modules/yaml/browser/dist/schema/common/map.js
var map = {
  collection: "map",
  default: true,
  nodeClass: YAMLMap,
  tag: "tag:yaml.org,2002:map",
  resolve(map2, onError) {
    if (!isMap2(map2))
      onError("Expected a mapping for this tag");
    return map2;
  },
  createNode: (schema4, obj, ctx) => YAMLMap.from(schema4, obj, ctx)
};

// node_modules/yaml/browser/dist/nodes/YAMLSeq.js
var YAMLSeq = class extends Collection {
  static get tagName() {
    return "tag:yaml.org,2002:seq";
  }
  constructor(schema4) {
    super(SEQ, schema4);
    this.items = [];
  }
  add(value) {
    this.items.push(value);
  }
  /**
   * Removes a value from the collection.
   *
   * `key` must contain a representation of an integer for this to succeed.
   * It may be wrapped in a `Scalar`.
   *
   * @returns `true` if the item was found and removed.
   */
  delete(key) {
    const idx = asItemIndex(key);
    if (typeof idx !== "number")
      return false;
    const del = this.items.splice(idx, 1);
    return del.length > 0;
  }
  get(key, keepScalar) {
    const idx = asItemIndex(key);
    if (typeof idx !== "number")
      return void 0;
    const it = this.items[idx];
    return !keepScalar && isScalar(it) ? it.value : it;
  }
  /**
   * Checks if the collection includes a value with the key `key`.
   *
   * `key` must contain a representation of an integer for this to succeed.
   * It may be wrapped in a `Scalar`.
   */
  has(key) {
    const idx = asItemIndex(key);
    return typeof idx === "number" && idx < this.items.length;
  }
  /**
   * Sets a value in this collection. For `!!set`, `value` needs to be a
   * boolean to add/remove the item from the set.
   *
   * If `key` does not contain a representation of an integer, this will throw.
   * It may be wrapped in a `Scalar`.
   */
  set(key, value) {
    const idx = asItemIndex(key);
    if (typeof idx !== "number")
      throw new Error(`Expected a valid index, not ${key}.`);
    const prev = this.items[idx];
    if (isScalar(prev) && isScalarValue(value))
      prev.value = value;
    else
      this.items[idx] = value;
  }
  toJSON(_, ctx) {
    const seq2 = [];
    if (ctx?.onCreate)
      ctx.onCreate(seq2);
    let i = 0;
    for (const item of this.items)
      seq2.push(toJS(item, String(i++), ctx));
    return seq2;
  }
  toString(ctx, onComment, onChompKeep) {
    if (!ctx)
      return JSON.stringify(this);
    return stringifyCollection(this, ctx, {
      blockItemPrefix: "- ",
      flowChars: { start: "[", end: "]" },
      itemIndent: (ctx.indent || "") + "  ",
      onChompKeep,
      onComment
    });
  }
  static from(schema4, obj, ctx) {
    const { replacer } = ctx;
    const seq2 = new this(schema4);
    if (obj && Symbol.iterator in Object(obj)) {
      let i = 0;
      for (let it of obj) {
        if (typeof replacer === "function") {
          const key = obj instanceof Set ? it : String(i++);
          it = replacer.call(obj, key, it);
        }
        seq2.items.push(createNode(it, void 0, ctx));
      }
    }
    return seq2;
  }
};
function asItemIndex(key) {
  let idx = isScalar(key) ? key.value : key;
  if (idx && typeof idx === "string")
    idx = Number(idx);
  return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
}

// node_modules/yaml/browser/dist/schema/common/seq.js
var seq = {
  collection: "seq",
  default: true,
  nodeClass: YAMLSeq,
  tag: "tag:yaml.org,2002:seq",
  resolve(seq2, onError) {
    if (!isSeq(seq2))
      onError("Expected a sequence for this tag");
    return seq2;
  },
  createNode: (schema4, obj, ctx) => YAMLSeq.from(schema4, obj, ctx)
};

// node_modules/yaml/browser/dist/schema/common/string.js
var string = {
  identify: (value) => typeof value === "string",
  default: true,
  tag: "tag:yaml.org,2002:str",
  resolve: (str) => str,
  stringify(item, ctx, onComment, onChompKeep) {
    ctx = Object.assign({ actualString: true }, ctx);
    return stringifyString(item, ctx, onComment, onChompKeep);
  }
};

// node_modules/yaml/browser/dist/schema/common/null.js
var nullTag = {
  identify: (value) => value == null,
  createNode: () => new Scalar(null),
  default: true,
  tag: "tag:yaml.org,2002:null",
  test: /^(?:~|[Nn]ull|NULL)?$/,
  resolve: () => new Scalar(null),
  stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
};

// node_modules/yaml/browser/dist/schema/core/bool.js
var boolTag = {
  identify: (value) => typeof value === "boolean",
  default: true,
  tag: "tag:yaml.org,2002:bool",
  test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
  resolve: (str) => new Scalar(str[0] === "t" || str[0] === "T"),
  stringify({ source, value }, ctx) {
    if (source && boolTag.test.test(source)) {
      const sv = source[0] === "t" || source[0] === "T";
      if (value === sv)
        return source;
    }
    return value ? ctx.options.trueStr : ctx.options.falseStr;
  }
};

// node_modules/yaml/browser/dist/stringify/stringifyNumber.js
function stringifyNumber({ format, minFractionDigits, tag: tag2, value }) {
  if (typeof value === "bigint")
    return String(value);
  const num = typeof value === "number" ? value : Number(value);
  if (!isFinite(num))
    return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
  let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
  if (!format && minFractionDigits && (!tag2 || tag2 === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
    let i = n.indexOf(".");
    if (i < 0) {
      i = n.length;
      n += ".";
    }
    let d = minFractionDigits - (n.length - i - 1);
    while (d-- > 0)
      n += "0";
  }
  return n;
}

// node_modules/yaml/browser/dist/schema/core/float.js
var floatNaN = {
  identify: (value) => typeof value === "number",
  default: true,
  tag: "tag:yaml.org,2002:float",
  test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
  resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
  stringify: stringifyNumber
};
var floatExp = {
  identify: (value) => typeof value === "number",
  default: true,
  tag: "tag:yaml.org,2002:float",
  format: "EXP",
  test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
  resolve: (str) => parseFloat(str),
  stringify(node) {
    const num = Number(node.value);
    return isFinite(num) ? num.toExponential() : stringifyNumber(node);
  }
};
var float = {
  identify: (value) => typeof value === "number",
  default: true,
  tag: "tag:yaml.org,2002:float",
  test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
  resolve(str) {
    const node = new Scalar(parseFloat(str));
    const dot = str.indexOf(".");
    if (dot !== -1 && str[str.length - 1] === "0")
      node.minFractionDigits = str.length - dot - 1;
    return node;
  },
  stringify: stringifyNumber
};

// node_modules/yaml/browser/dist/schema/core/int.js
var intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
var intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
function intStringify(node, radix, prefix) {
  const { value } = node;
  if (intIdentify(value) && value >= 0)
    return prefix + value.toString(radix);
  return stringifyNumber(node);
}
var intOct = {
  identify: (value) => intIdentify(value) && value >= 0,
  default: true,
  tag: "tag:yaml.org,2002:int",
  format: "OCT",
  test: /^0o[0-7]+$/,
  resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
  stringify: (node) => intStringify(node, 8, "0o")
};
var int = {
  identify: intIdentify,
  default: true,
  tag: "tag:yaml.org,2002:int",
  test: /^[-+]?[0-9]+$/,
  resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
  stringify: stringifyNumber
};
var intHex = {
  identify: (value) => intIdentify(value) && value >= 0,
  default: true,
  tag: "tag:yaml.org,2002:int",
  format: "HEX",
  test: /^0x[0-9a-fA-F]+$/,
  resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
  stringify: (node) => intStringify(node, 16, "0x")
};

// node_modules/yaml/browser/dist/schema/core/schema.js
var schema = [
  map,
  seq,
  string,
  nullTag,
  boolTag,
  intOct,
  int,
  intHex,
  floatNaN,
  floatExp,
  float
];

// node_modules/yaml/browser/dist/schema/json/schema.js
function intIdentify2(value) {
  return typeof value === "bigint" || Number.isInteger(value);
}
var stringifyJSON = ({ value }) => JSON.stringify(value);
var jsonScalars = [
  {
    identify: (value) => typeof value === "string",
    default: true,
    tag: "tag:yaml.org,2002:str",
    resolve: (str) => str,
    stringify: stringifyJSON
  },
  {
    identify: (value) => value == null,
    createNode: () => new Scalar(null),
    default: true,
    tag: "tag:yaml.org,2002:null",
    test: /^null$/,
    resolve: () => null,
    stringify: stringifyJSON
  },
  {
    identify: (value) => typeof value === "boolean",
    default: true,
    tag: "tag:yaml.org,2002:bool",
    test: /^true$|^false$/,
    resolve: (str) => str === "true",
    stringify: stringifyJSON
  },
  {
    identify: intIdentify2,
    default: true,
    tag: "tag:yaml.org,2002:int",
    test: /^-?(?:0|[1-9][0-9]*)$/,
    resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
    stringify: ({ value }) => intIdentify2(value) ? value.toString() : JSON.stringify(value)
  },
  {
    identify: (value) => typeof value === "number",
    default: true,
    tag: "tag:yaml.org,2002:float",
    test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
    resolve: (str) => parseFloat(str),
    stringify: stringifyJSON
  }
];
var jsonError = {
  default: true,
  tag: "",
  test: /^/,
  resolve(str, onError) {
    onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
    return str;
  }
};
var schema2 = [map, seq].concat(jsonScalars, jsonError);

// node_modules/yaml/browser/dist/schema/yaml-1.1/binary.js
var binary = {
  identify: (value) => value instanceof Uint8Array,
  // Buffer inherits from Uint8Array
  default: false,
  tag: "tag:yaml.org,2002:binary",
  /**
   * Returns a Buffer in node and an Uint8Array in browsers
   *
   * To use the resulting buffer as an image, you'll want to do something like:
   *
   *   const blob = new Blob([buffer], { type: 'image/jpeg' })
   *   document.querySelector('#photo').src = URL.createObjectURL(blob)
   */
  resolve(src, onError) {
    if (typeof atob === "function") {
      const str = atob(src.replace(/[\n\r]/g, ""));
      const buffer = new Uint8Array(str.length);
      for (let i = 0; i < str.length; ++i)
        buffer[i] = str.charCodeAt(i);
      return buffer;
    } else {
      onError("This environment does not support reading binary tags; either Buffer or atob is required");
      return src;
    }
  },
  stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
    if (!value)
      return "";
    const buf = value;
    let str;
    if (typeof btoa === "function") {
      let s = "";
      for (let i = 0; i < buf.length; ++i)
        s += String.fromCharCode(buf[i]);
      str = btoa(s);
    } else {
      throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
    }
    type ?? (type = Scalar.BLOCK_LITERAL);
    if (type !== Scalar.QUOTE_DOUBLE) {
      const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
      const n = Math.ceil(str.length / lineWidth);
      const lines = new Array(n);
      for (let i = 0, o = 0; i < n; ++i, o += lineWidth) {
        lines[i] = str.substr(o, lineWidth);
      }
      str = lines.join(type === Scalar.BLOCK_LITERAL ? "\n" : " ");
    }
    return stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
  }
};

// node_modules/yaml/browser/dist/schema/yaml-1.1/pairs.js
function resolvePairs(seq2, onError) {
  if (isSeq(seq2)) {
    for (let i = 0; i < seq2.items.length; ++i) {
      let item = seq2.items[i];
      if (isPair(item))
        continue;
      else if (isMap2(item)) {
        if (item.items.length > 1)
          onError("Each pair must have its own sequence indicator");
        const pair2 = item.items[0] || new Pair(new Scalar(null));
        if (item.commentBefore)
          pair2.key.commentBefore = pair2.key.commentBefore ? `${item.commentBefore}
${pair2.key.commentBefore}` : item.commentBefore;
        if (item.comment) {
          const cn = pair2.value ?? pair2.key;
          cn.comment = cn.comment ? `${item.comment}
${cn.comment}` : item.comment;
        }
        item = pair2;
      }
      seq2.items[i] = isPair(item) ? item : new Pair(item);
    }
  } else
    onError("Expected a sequence for this tag");
  return seq2;
}
function createPairs(schema4, iterable, ctx) {
  const { replacer } = ctx;
  const pairs2 = new YAMLSeq(schema4);
  pairs2.tag = "tag:yaml.org,2002:pairs";
  let i = 0;
  if (iterable && Symbol.iterator in Object(iterable))
    for (let it of iterable) {
      if (typeof replacer === "function")
        it = replacer.call(iterable, String(i++), it);
      let key, value;
      if (Array.isArray(it)) {
        if (it.length === 2) {
          key = it[0];
          value = it[1];
        } else
          throw new TypeError(`Expected [key, value] tuple: ${it}`);
      } else if (it && it instanceof Object) {
        const keys = Object.keys(it);
        if (keys.length === 1) {
          key = keys[0];
          value = it[key];
        } else {
          throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
        }
      } else {
        key = it;
      }
      pairs2.items.push(createPair(key, value, ctx));
    }
  return pairs2;
}
var pairs = {
  collection: "seq",
  default: false,
  tag: "tag:yaml.org,2002:pairs",
  resolve: resolvePairs,
  createNode: createPairs
};

// node_modules/yaml/browser/dist/schema/yaml-1.1/omap.js
var YAMLOMap = class _YAMLOMap extends YAMLSeq {
  constructor() {
    super();
    this.add = YAMLMap.prototype.add.bind(this);
    this.delete = YAMLMap.prototype.delete.bind(this);
    this.get = YAMLMap.prototype.get.bind(this);
    this.has = YAMLMap.prototype.has.bind(this);
    this.set = YAMLMap.prototype.set.bind(this);
    this.tag = _YAMLOMap.tag;
  }
  /**
   * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
   * but TypeScript won't allow widening the signature of a child method.
   */
  toJSON(_, ctx) {
    if (!ctx)
      return super.toJSON(_);
    const map2 = /* @__PURE__ */ new Map();
    if (ctx?.onCreate)
      ctx.onCreate(map2);
    for (const pair2 of this.items) {
      let key, value;
      if (isPair(pair2)) {
        key = toJS(pair2.key, "", ctx);
        value = toJS(pair2.value, key, ctx);
      } else {
        key = toJS(pair2, "", ctx);
      }
      if (map2.has(key))
        throw new Error("Ordered maps must not include duplicate keys");
      map2.set(key, value);
    }
    return map2;
  }
  static from(schema4, iterable, ctx) {
    const pairs2 = createPairs(schema4, iterable, ctx);
    const omap2 = new this();
    omap2.items = pairs2.items;
    return omap2;
  }
};
YAMLOMap.tag = "tag:yaml.org,2002:omap";
var omap = {
  collection: "seq",
  identify: (value) => value instanceof Map,
  nodeClass: YAMLOMap,
  default: false,
  tag: "tag:yaml.org,2002:omap",
  resolve(seq2, onError) {
    const pairs2 = resolvePairs(seq2, onError);
    const seenKeys = [];
    for (const { key } of pairs2.items) {
      if (isScalar(key)) {
        if (seenKeys.includes(key.value)) {
          onError(`Ordered maps must not include duplicate keys: ${key.value}`);
        } else {
          seenKeys.push(key.value);
        }
      }
    }
    return Object.assign(new YAMLOMap(), pairs2);
  },
  createNode: (schema4, iterable, ctx) => YAMLOMap.from(schema4, iterable, ctx)
};

// node_modules/yaml/browser/dist/schema/yaml-1.1/bool.js
function boolStringify({ value, source }, ctx) {
  const boolObj = value ? trueTag : falseTag;
  if (source && boolObj.test.test(source))
    return source;
  return value ? ctx.options.trueStr : ctx.options.falseStr;
}
var trueTag = {
  identify: (value) => value === true,
  default: true,
  tag: "tag:yaml.org,2002:bool",
  test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
  resolve: () => new Scalar(true),
  stringify: boolStringify
};
var falseTag = {
  identify: (value) => value === false,
  default: true,
  tag: "tag:yaml.org,2002:bool",
  test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
  resolve: () => new Scalar(false),
  stringify: boolStringify
};

// node_modules/yaml/browser/dist/schema/yaml-1.1/float.js
var floatNaN2 = {
  identify: (value) => typeof value === "number",
  default: true,
  tag: "tag:yaml.org,2002:float",
  test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
  resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
  stringify: stringifyNumber
};
var floatExp2 = {
  identify: (value) => typeof value === "number",
  default: true,
  tag: "tag:yaml.org,2002:float",
  format: "EXP",
  test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
  resolve: (str) => parseFloat(str.replace(/_/g, "")),
  stringify(node) {
    const num = Number(node.value);
    return isFinite(num) ? num.toExponential() : stringifyNumber(node);
  }
};
var float2 = {
  identify: (value) => typeof value === "number",
  default: true,
  tag: "tag:yaml.org,2002:float",
  test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
  resolve(str) {
    const node = new Scalar(parseFloat(str.replace(/_/g, "")));
    const dot = str.indexOf(".");
    if (dot !== -1) {
      const f = str.substring(dot + 1).replace(/_/g, "");
      if (f[f.length - 1] === "0")
        node.minFractionDigits = f.length;
    }
    return node;
  },
  stringify: stringifyNumber
};

// node_modules/yaml/browser/dist/schema/yaml-1.1/int.js
var intIdentify3 = (value) => typeof value === "bigint" || Number.isInteger(value);
function intResolve2(str, offset, radix, { intAsBigInt }) {
  const sign = str[0];
  if (sign === "-" || sign === "+")
    offset += 1;
  str = str.substring(offset).replace(/_/g, "");
  if (intAsBigInt) {
    switch (radix) {
      case 2:
        str = `0b${str}`;
        break;
      case 8:
        str = `0o${str}`;
        break;
      case 16:
        str = `0x${str}`;
        break;
    }
    const n2 = BigInt(str);
    return sign === "-" ? BigInt(-1) * n2 : n2;
  }
  const n = parseInt(str, radix);
  return sign === "-" ? -1 * n : n;
}
function intStringify2(node, radix, prefix) {
  const { value } = node;
  if (intIdentify3(value)) {
    const str = value.toString(radix);
    return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
  }
  return stringifyNumber(node);
}
var intBin = {
  identify: intIdentify3,
  default: true,
  tag: "tag:yaml.org,2002:int",
  format: "BIN",
  test: /^[-+]?0b[0-1_]+$/,
  resolve: (str, _onError, opt) => intResolve2(str, 2, 2, opt),
  stringify: (node) => intStringify2(node, 2, "0b")
};
var intOct2 = {
  identify: intIdentify3,
  default: true,
  tag: "tag:yaml.org,2002:int",
  format: "OCT",
  test: /^[-+]?0[0-7_]+$/,
  resolve: (str, _onError, opt) => intResolve2(str, 1, 8, opt),
  stringify: (node) => intStringify2(node, 8, "0")
};
var int2 = {
  identify: intIdentify3,
  default: true,
  tag: "tag:yaml.org,2002:int",
  test: /^[-+]?[0-9][0-9_]*$/,
  resolve: (str, _onError, opt) => intResolve2(str, 0, 10, opt),
  stringify: stringifyNumber
};
var intHex2 = {
  identify: intIdentify3,
  default: true,
  tag: "tag:yaml.org,2002:int",
  format: "HEX",
  test: /^[-+]?0x[0-9a-fA-F_]+$/,
  resolve: (str, _onError, opt) => intResolve2(str, 2, 16, opt),
  stringify: (node) => intStringify2(node, 16, "0x")
};

// node_modules/yaml/browser/dist/schema/yaml-1.1/set.js
var YAMLSet = class _YAMLSet extends YAMLMap {
  constructor(schema4) {
    super(schema4);
    this.tag = _YAMLSet.tag;
  }
  add(key) {
    let pair2;
    if (isPair(key))
      pair2 = key;
    else if (key && typeof key === "object" && "key" in key && "value" in key && key.value === null)
      pair2 = new Pair(key.key, null);
    else
      pair2 = new Pair(key, null);
    const prev = findPair(this.items, pair2.key);
    if (!prev)
      this.items.push(pair2);
  }
  /**
   * If `keepPair` is `true`, returns the Pair matching `key`.
   * Otherwise, returns the value of that Pair's key.
   */
  get(key, keepPair) {
    const pair2 = findPair(this.items, key);
    return !keepPair && isPair(pair2) ? isScalar(pair2.key) ? pair2.key.value : pair2.key : pair2;
  }
  set(key, value) {
    if (typeof value !== "boolean")
      throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
    const prev = findPair(this.items, key);
    if (prev && !value) {
      this.items.splice(this.items.indexOf(prev), 1);
    } else if (!prev && value) {
      this.items.push(new Pair(key));
    }
  }
  toJSON(_, ctx) {
    return super.toJSON(_, ctx, Set);
  }
  toString(ctx, onComment, onChompKeep) {
    if (!ctx)
      return JSON.stringify(this);
    if (this.hasAllNullValues(true))
      return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
    else
      throw new Error("Set items must all have null values");
  }
  static from(schema4, iterable, ctx) {
    const { replacer } = ctx;
    const set2 = new this(schema4);
    if (iterable && Symbol.iterator in Object(iterable))
      for (let value of iterable) {
        if (typeof replacer === "function")
          value = replacer.call(iterable, value, value);
        set2.items.push(createPair(value, null, ctx));
      }
    return set2;
  }
};
YAMLSet.tag = "tag:yaml.org,2002:set";
var set = {
  collection: "map",
  identify: (value) => value instanceof Set,
  nodeClass: YAMLSet,
  default: false,
  tag: "tag:yaml.org,2002:set",
  createNode: (schema4, iterable, ctx) => YAMLSet.from(schema4, iterable, ctx),
  resolve(map2, onError) {
    if (isMap2(map2)) {
      if (map2.hasAllNullValues(true))
        return Object.assign(new YAMLSet(), map2);
      else
        onError("Set items must all have null values");
    } else
      onError("Expected a mapping for this tag");
    return map2;
  }
};

// node_modules/yaml/browser/dist/schema/yaml-1.1/timestamp.js
function parseSexagesimal(str, asBigInt) {
  const sign = str[0];
  const parts = sign === "-" || sign === "+" ? str.substring(1) : str;
  const num = (n) => asBigInt ? BigInt(n) : Number(n);
  const res = parts.replace(/_/g, "").split(":").reduce((res2, p) => res2 * num(60) + num(p), num(0));
  return sign === "-" ? num(-1) * res : res;
}
function stringifySexagesimal(node) {
  let { value } = node;
  let num = (n) => n;
  if (typeof value === "bigint")
    num = (n) => BigInt(n);
  else if (isNaN(value) || !isFinite(value))
    return stringifyNumber(node);
  let sign = "";
  if (value < 0) {
    sign = "-";
    value *= num(-1);
  }
  const _60 = num(60);
  const parts = [value % _60];
  if (value < 60) {
    parts.unshift(0);
  } else {
    value = (value - parts[0]) / _60;
    parts.unshift(value % _60);
    if (value >= 60) {
      value = (value - parts[0]) / _60;
      parts.unshift(value);
    }
  }
  return sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
}
var intTime = {
  identify: (value) => typeof value === "bigint" || Number.isInteger(value),
  default: true,
  tag: "tag:yaml.org,2002:int",
  format: "TIME",
  test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
  resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
  stringify: stringifySexagesimal
};
var floatTime = {
  identify: (value) => typeof value === "number",
  default: true,
  tag: "tag:yaml.org,2002:float",
  format: "TIME",
  test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
  resolve: (str) => parseSexagesimal(str, false),
  stringify: stringifySexagesimal
};
var timestamp = {
  identify: (value) => value instanceof Date,
  default: true,
  tag: "tag:yaml.org,2002:timestamp",
  // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
  // may be omitted altogether, resulting in a date format. In such a case, the time part is
  // assumed to be 00:00:00Z (start of day, UTC).
  test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
  resolve(str) {
    const match = str.match(timestamp.test);
    if (!match)
      throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
    const [, year, month, day, hour, minute, second] = match.map(Number);
    const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
    let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
    const tz = match[8];
    if (tz && tz !== "Z") {
      let d = parseSexagesimal(tz, false);
      if (Math.abs(d) < 30)
        d *= 60;
      date -= 6e4 * d;
    }
    return new Date(date);
  },
  stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
};

// node_modules/yaml/browser/dist/schema/yaml-1.1/schema.js
var schema3 = [
  map,
  seq,
  string,
  nullTag,
  trueTag,
  falseTag,
  intBin,
  intOct2,
  int2,
  intHex2,
  floatNaN2,
  floatExp2,
  float2,
  binary,
  merge,
  omap,
  pairs,
  set,
  intTime,
  floatTime,
  timestamp
];

// node_modules/yaml/browser/dist/schema/tags.js
var schemas = /* @__PURE__ */ new Map([
  ["core", schema],
  ["failsafe", [map, seq, string]],
  ["json", schema2],
  ["yaml11", schema3],
  ["yaml-1.1", schema3]
]);
var tagsByName = {
  binary,
  bool: boolTag,
  float,
  floatExp,
  floatNaN,
  floatTime,
  int,
  intHex,
  intOct,
  intTime,
  map,
  merge,
  null: nullTag,
  omap,
  pairs,
  seq,
  set,
  timestamp
};
var coreKnownTags = {
  "tag:yaml.org,2002:binary": binary,
  "tag:yaml.org,2002:merge": merge,
  "tag:yaml.org,2002:omap": omap,
  "tag:yaml.org,2002:pairs": pairs,
  "tag:yaml.org,2002:set": set,
  "tag:yaml.org,2002:timestamp": timestamp
};
function getTags(customTags, schemaName, addMergeTag) {
  const schemaTags = schemas.get(schemaName);
  if (schemaTags && !customTags) {
    return addMergeTag && !schemaTags.includes(merge) ? schemaTags.concat(merge) : schemaTags.slice();
  }
  let tags = schemaTags;
  if (!tags) {
    if (Array.isArray(customTags))
      tags = [];
    else {
      const keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
      throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
    }
  }
  if (Array.isArray(customTags)) {
    for (const tag2 of customTags)
      tags = tags.concat(tag2);
  } else if (typeof customTags === "function") {
    tags = customTags(tags.slice());
  }
  if (addMergeTag)
    tags = tags.concat(merge);
  return tags.reduce((tags2, tag2) => {
    const tagObj = typeof tag2 === "string" ? tagsByName[tag2] : tag2;
    if (!tagObj) {
      const tagName = JSON.stringify(tag2);
      const keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
      throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
    }
    if (!tags2.includes(tagObj))
      tags2.push(tagObj);
    return tags2;
  }, []);
}

// node_modules/yaml/browser/dist/schema/Schema.js
var sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
var Schema = class _Schema {
  constructor({ compat, customTags, merge: merge2, resolveKnownTags, schema: schema4, sortMapEntries, toStringDefaults }) {
    this.compat = Array.isArray(compat) ? getTags(compat, "compat") : compat ? getTags(null, compat) : null;
    this.name = typeof schema4 === "string" && schema4 || "core";
    this.knownTags = resolveKnownTags ? coreKnownTags : {};
    this.tags = getTags(customTags, this.name, merge2);
    this.toStringOptions = toStringDefaults ?? null;
    Object.defineProperty(this, MAP, { value: map });
    Object.defineProperty(this, SCALAR, { value: string });
    Object.defineProperty(this, SEQ, { value: seq });
    this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
  }
  clone() {
    const copy = Object.create(_Schema.prototype, Object.getOwnPropertyDescriptors(this));
    copy.tags = this.tags.slice();
    return copy;
  }
};

// node_modules/yaml/browser/dist/stringify/stringifyDocument.js
function stringifyDocument(doc, options) {
  const lines = [];
  let hasDirectives = options.directives === true;
  if (options.directives !== false && doc.directives) {
    const dir = doc.directives.toString(doc);
    if (dir) {
      lines.push(dir);
      hasDirectives = true;
    } else if (doc.directives.docStart)
      hasDirectives = true;
  }
  if (hasDirectives)
    lines.push("---");
  const ctx = createStringifyContext(doc, options);
  const { commentString } = ctx.options;
  if (doc.commentBefore) {
    if (lines.length !== 1)
      lines.unshift("");
    const cs = commentString(doc.commentBefore);
    lines.unshift(indentComment(cs, ""));
  }
  let chompKeep = false;
  let contentComment = null;
  if (doc.contents) {
    if (isNode(doc.contents)) {
      if (doc.contents.spaceBefore && hasDirectives)
        lines.push("");
      if (doc.contents.commentBefore) {
        const cs = commentString(doc.contents.commentBefore);
        lines.push(indentComment(cs, ""));
      }
      ctx.forceBlockIndent = !!doc.comment;
      contentComment = doc.contents.comment;
    }
    const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
    let body = stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
    if (contentComment)
      body += lineComment2(body, "", commentString(contentComment));
    if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") {
      lines[lines.length - 1] = `--- ${body}`;
    } else
      lines.push(body);
  } else {
    lines.push(stringify(doc.contents, ctx));
  }
  if (doc.directives?.docEnd) {
    if (doc.comment) {
      const cs = commentString(doc.comment);
      if (cs.includes("\n")) {
        lines.push("...");
        lines.push(indentComment(cs, ""));
      } else {
        lines.push(`... ${cs}`);
      }
    } else {
      lines.push("...");
    }
  } else {
    let dc = doc.comment;
    if (dc && chompKeep)
      dc = dc.replace(/^\n+/, "");
    if (dc) {
      if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "")
        lines.push("");
      lines.push(indentComment(commentString(dc), ""));
    }
  }
  return lines.join("\n") + "\n";
}

// node_modules/yaml/browser/dist/doc/Document.js
var Document2 = class _Document {
  constructor(value, replacer, options) {
    this.commentBefore = null;
    this.comment = null;
    this.errors = [];
    this.warnings = [];
    Object.defineProperty(this, NODE_TYPE, { value: DOC });
    let _replacer = null;
    if (typeof replacer === "function" || Array.isArray(replacer)) {
      _replacer = replacer;
    } else if (options === void 0 && replacer) {
      options = replacer;
      replacer = void 0;
    }
    const opt = Object.assign({
      intAsBigInt: false,
      keepSourceTokens: false,
      logLevel: "warn",
      prettyErrors: true,
      strict: true,
      stringKeys: false,
      uniqueKeys: true,
      version: "1.2"
    }, options);
    this.options = opt;
    let { version } = opt;
    if (options?._directives) {
      this.directives = options._directives.atDocument();
      if (this.directives.yaml.explicit)
        version = this.directives.yaml.version;
    } else
      this.directives = new Directives({ version });
    this.setSchema(version, options);
    this.contents = value === void 0 ? null : this.createNode(value, _replacer, options);
  }
  /**
   * Create a deep copy of this Document and its contents.
   *
   * Custom Node values that inherit from `Object` still refer to their original instances.
   */
  clone() {
    const copy = Object.create(_Document.prototype, {
      [NODE_TYPE]: { value: DOC }
    });
    copy.commentBefore = this.commentBefore;
    copy.comment = this.comment;
    copy.errors = this.errors.slice();
    copy.warnings = this.warnings.slice();
    copy.options = Object.assign({}, this.options);
    if (this.directives)
      copy.directives = this.directives.clone();
    copy.schema = this.schema.clone();
    copy.contents = isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
    if (this.range)
      copy.range = this.range.slice();
    return copy;
  }
  /** Adds a value to the document. */
  add(value) {
    if (assertCollection(this.contents))
      this.contents.add(value);
  }
  /** Adds a value to the document. */
  addIn(path, value) {
    if (assertCollection(this.contents))
      this.contents.addIn(path, value);
  }
  /**
   * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
   *
   * If `node` already has an anchor, `name` is ignored.
   * Otherwise, the `node.anchor` value will be set to `name`,
   * or if an anchor with that name is already present in the document,
   * `name` will be used as a prefix for a new unique anchor.
   * If `name` is undefined, the generated anchor will use 'a' as a prefix.
   */
  createAlias(node, name) {
    if (!node.anchor) {
      const prev = anchorNames(this);
      node.anchor = // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
      !name || prev.has(name) ? findNewAnchor(name || "a", prev) : name;
    }
    return new Alias(node.anchor);
  }
  createNode(value, replacer, options) {
    let _replacer = void 0;
    if (typeof replacer === "function") {
      value = replacer.call({ "": value }, "", value);
      _replacer = replacer;
    } else if (Array.isArray(replacer)) {
      const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
      const asStr = replacer.filter(keyToStr).map(String);
      if (asStr.length > 0)
        replacer = replacer.concat(asStr);
      _replacer = replacer;
    } else if (options === void 0 && replacer) {
      options = replacer;
      replacer = void 0;
    }
    const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag: tag2 } = options ?? {};
    const { onAnchor, setAnchors, sourceObjects } = createNodeAnchors(
      this,
      // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
      anchorPrefix || "a"
    );
    const ctx = {
      aliasDuplicateObjects: aliasDuplicateObjects ?? true,
      keepUndefined: keepUndefined ?? false,
      onAnchor,
      onTagObj,
      replacer: _replacer,
      schema: this.schema,
      sourceObjects
    };
    const node = createNode(value, tag2, ctx);
    if (flow && isCollection(node))
      node.flow = true;
    setAnchors();
    return node;
  }
  /**
   * Convert a key and a value into a `Pair` using the current schema,
   * recursively wrapping all values as `Scalar` or `Collection` nodes.
   */
  createPair(key, value, options = {}) {
    const k = this.createNode(key, null, options);
    const v = this.createNode(value, null, options);
    return new Pair(k, v);
  }
  /**
   * Removes a value from the document.
   * @returns `true` if the item was found and removed.
   */
  delete(key) {
    return assertCollection(this.contents) ? this.contents.delete(key) : false;
  }
  /**
   * Removes a value from the document.
   * @returns `true` if the item was found and removed.
   */
  deleteIn(path) {
    if (isEmptyPath(path)) {
      if (this.contents == null)
        return false;
      this.contents = null;
      return true;
    }
    return assertCollection(this.contents) ? this.contents.deleteIn(path) : false;
  }
  /**
   * Returns item at `key`, or `undefined` if not found. By default unwraps
   * scalar values from their surrounding node; to disable set `keepScalar` to
   * `true` (collections are always returned intact).
   */
  get(key, keepScalar) {
    return isCollection(this.contents) ? this.contents.get(key, keepScalar) : void 0;
  }
  /**
   * Returns item at `path`, or `undefined` if not found. By default unwraps
   * scalar values from their surrounding node; to disable set `keepScalar` to
   * `true` (collections are always returned intact).
   */
  getIn(path, keepScalar) {
    if (isEmptyPath(path))
      return !keepScalar && isScalar(this.contents) ? this.contents.value : this.contents;
    return isCollection(this.contents) ? this.contents.getIn(path, keepScalar) : void 0;
  }
  /**
   * Checks if the document includes a value with the key `key`.
   */
  has(key) {
    return isCollection(this.contents) ? this.contents.has(key) : false;
  }
  /**
   * Checks if the document includes a value at `path`.
   */
  hasIn(path) {
    if (isEmptyPath(path))
      return this.contents !== void 0;
    return isCollection(this.contents) ? this.contents.hasIn(path) : false;
  }
  /**
   * Sets a value in this document. For `!!set`, `value` needs to be a
   * boolean to add/remove the item from the set.
   */
  set(key, value) {
    if (this.contents == null) {
      this.contents = collectionFromPath(this.schema, [key], value);
    } else if (assertCollection(this.contents)) {
      this.contents.set(key, value);
    }
  }
  /**
   * Sets a value in this document. For `!!set`, `value` needs to be a
   * boolean to add/remove the item from the set.
   */
  setIn(path, value) {
    if (isEmptyPath(path)) {
      this.contents = value;
    } else if (this.contents == null) {
      this.contents = collectionFromPath(this.schema, Array.from(path), value);
    } else if (assertCollection(this.contents)) {
      this.contents.setIn(path, value);
    }
  }
  /**
   * Change the YAML version and schema used by the document.
   * A `null` version disables support for directives, explicit tags, anchors, and aliases.
   * It also requires the `schema` option to be given as a `Schema` instance value.
   *
   * Overrides all previously set schema options.
   */
  setSchema(version, options = {}) {
    if (typeof version === "number")
      version = String(version);
    let opt;
    switch (version) {
      case "1.1":
        if (this.directives)
          this.directives.yaml.version = "1.1";
        else
          this.directives = new Directives({ version: "1.1" });
        opt = { resolveKnownTags: false, schema: "yaml-1.1" };
        break;
      case "1.2":
      case "next":
        if (this.directives)
          this.directives.yaml.version = version;
        else
          this.directives = new Directives({ version });
        opt = { resolveKnownTags: true, schema: "core" };
        break;
      case null:
        if (this.directives)
          delete this.directives;
        opt = null;
        break;
      default: {
        const sv = JSON.stringify(version);
        throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
      }
    }
    if (options.schema instanceof Object)
      this.schema = options.schema;
    else if (opt)
      this.schema = new Schema(Object.assign(opt, options));
    else
      throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
  }
  // json & jsonArg are only used from toJSON()
  toJS({ json: json2, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
    const ctx = {
      anchors: /* @__PURE__ */ new Map(),
      doc: this,
      keep: !json2,
      mapAsMap: mapAsMap === true,
      mapKeyWarned: false,
      maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
    };
    const res = toJS(this.contents, jsonArg ?? "", ctx);
    if (typeof onAnchor === "function")
      for (const { count, res: res2 } of ctx.anchors.values())
        onAnchor(res2, count);
    return typeof reviver === "function" ? applyReviver(reviver, { "": res }, "", res) : res;
  }
  /**
   * A JSON representation of the document `contents`.
   *
   * @param jsonArg Used by `JSON.stringify` to indicate the array index or
   *   property name.
   */
  toJSON(jsonArg, onAnchor) {
    return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
  }
  /** A YAML representation of the document. */
  toString(options = {}) {
    if (this.errors.length > 0)
      throw new Error("Document with errors cannot be stringified");
    if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
      const s = JSON.stringify(options.indent);
      throw new Error(`"indent" option must be a positive integer, not ${s}`);
    }
    return stringifyDocument(this, options);
  }
};
function assertCollection(contents) {
  if (isCollection(contents))
    return true;
  throw new Error("Expected a YAML collection as document contents");
}

// node_modules/yaml/browser/dist/errors.js
var YAMLError = class extends Error {
  constructor(name, pos, code2, message) {
    super();
    this.name = name;
    this.code = code2;
    this.message = message;
    this.pos = pos;
  }
};
var YAMLParseError = class extends YAMLError {
  constructor(pos, code2, message) {
    super("YAMLParseError", pos, code2, message);
  }
};
var YAMLWarning = class extends YAMLError {
  constructor(pos, code2, message) {
    super("YAMLWarning", pos, code2, message);
  }
};
var prettifyError = (src, lc) => (error) => {
  if (error.pos[0] === -1)
    return;
  error.linePos = error.pos.map((pos) => lc.linePos(pos));
  const { line, col } = error.linePos[0];
  error.message += ` at line ${line}, column ${col}`;
  let ci = col - 1;
  let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
  if (ci >= 60 && lineStr.length > 80) {
    const trimStart = Math.min(ci - 39, lineStr.length - 79);
    lineStr = "\u2026" + lineStr.substring(trimStart);
    ci -= trimStart - 1;
  }
  if (lineStr.length > 80)
    lineStr = lineStr.substring(0, 79) + "\u2026";
  if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
    let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
    if (prev.length > 80)
      prev = prev.substring(0, 79) + "\u2026\n";
    lineStr = prev + lineStr;
  }
  if (/[^ ]/.test(lineStr)) {
    let count = 1;
    const end = error.linePos[1];
    if (end?.line === line && end.col > col) {
      count = Math.max(1, Math.min(end.col - col, 80 - ci));
    }
    const pointer = " ".repeat(ci) + "^".repeat(count);
    error.message += `:

${lineStr}
${pointer}
`;
  }
};

// node_modules/yaml/browser/dist/compose/resolve-props.js
function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
  let spaceBefore = false;
  let atNewline = startOnNewline;
  let hasSpace = startOnNewline;
  let comment = "";
  let commentSep = "";
  let hasNewline = false;
  let reqSpace = false;
  let tab = null;
  let anchor = null;
  let tag2 = null;
  let newlineAfterProp = null;
  let comma = null;
  let found = null;
  let start = null;
  for (const token of tokens) {
    if (reqSpace) {
      if (token.type !== "space" && token.type !== "newline" && token.type !== "comma")
        onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
      reqSpace = false;
    }
    if (tab) {
      if (atNewline && token.type !== "comment" && token.type !== "newline") {
        onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
      }
      tab = null;
    }
    switch (token.type) {
      case "space":
        if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	")) {
          tab = token;
        }
        hasSpace = true;
        break;
      case "comment": {
        if (!hasSpace)
          onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
        const cb = token.source.substring(1) || " ";
        if (!comment)
          comment = cb;
        else
          comment += commentSep + cb;
        commentSep = "";
        atNewline = false;
        break;
      }
      case "newline":
        if (atNewline) {
          if (comment)
            comment += token.source;
          else if (!found || indicator !== "seq-item-ind")
            spaceBefore = true;
        } else
          commentSep += token.source;
        atNewline = true;
        hasNewline = true;
        if (anchor || tag2)
          newlineAfterProp = token;
        hasSpace = true;
        break;
      case "anchor":
        if (anchor)
          onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
        if (token.source.endsWith(":"))
          onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
        anchor = token;
        start ?? (start = token.offset);
        atNewline = false;
        hasSpace = false;
        reqSpace = true;
        break;
      case "tag": {
        if (tag2)
          onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
        tag2 = token;
        start ?? (start = token.offset);
        atNewline = false;
        hasSpace = false;
        reqSpace = true;
        break;
      }
      case indicator:
        if (anchor || tag2)
          onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
        if (found)
          onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
        found = token;
        atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
        hasSpace = false;
        break;
      case "comma":
        if (flow) {
          if (comma)
            onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
          comma = token;
          atNewline = false;
          hasSpace = false;
          break;
        }
      // else fallthrough
      default:
        onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
        atNewline = false;
        hasSpace = false;
    }
  }
  const last = tokens[tokens.length - 1];
  const end = last ? last.offset + last.source.length : offset;
  if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) {
    onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
  }
  if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq"))
    onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
  return {
    comma,
    found,
    spaceBefore,
    comment,
    hasNewline,
    anchor,
    tag: tag2,
    newlineAfterProp,
    end,
    start: start ?? end
  };
}

// node_modules/yaml/browser/dist/compose/util-contains-newline.js
function containsNewline(key) {
  if (!key)
    return null;
  switch (key.type) {
    case "alias":
    case "scalar":
    case "double-quoted-scalar":
    case "single-quoted-scalar":
      if (key.source.includes("\n"))
        return true;
      if (key.end) {
        for (const st of key.end)
          if (st.type === "newline")
            return true;
      }
      return false;
    case "flow-collection":
      for (const it of key.items) {
        for (const st of it.start)
          if (st.type === "newline")
            return true;
        if (it.sep) {
          for (const st of it.sep)
            if (st.type === "newline")
              return true;
        }
        if (containsNewline(it.key) || containsNewline(it.value))
          return true;
      }
      return false;
    default:
      return true;
  }
}

// node_modules/yaml/browser/dist/compose/util-flow-indent-check.js
function flowIndentCheck(indent, fc, onError) {
  if (fc?.type === "flow-collection") {
    const end = fc.end[0];
    if (end.indent === indent && (end.source === "]" || end.source === "}") && containsNewline(fc)) {
      const msg = "Flow end indicator should be more indented than parent";
      onError(end, "BAD_INDENT", msg, true);
    }
  }
}

// node_modules/yaml/browser/dist/compose/util-map-includes.js
function mapIncludes(ctx, items, search) {
  const { uniqueKeys } = ctx.options;
  if (uniqueKeys === false)
    return false;
  const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || isScalar(a) && isScalar(b) && a.value === b.value;
  return items.some((pair2) => isEqual(pair2.key, search));
}

// node_modules/yaml/browser/dist/compose/resolve-block-map.js
var startColMsg = "All mapping items must start at the same column";
function resolveBlockMap({ composeNode: composeNode2, composeEmptyNode: composeEmptyNode2 }, ctx, bm, onError, tag2) {
  const NodeClass = tag2?.nodeClass ?? YAMLMap;
  const map2 = new NodeClass(ctx.schema);
  if (ctx.atRoot)
    ctx.atRoot = false;
  let offset = bm.offset;
  let commentEnd = null;
  for (const collItem of bm.items) {
    const { start, key, sep, value } = collItem;
    const keyProps = resolveProps(start, {
      indicator: "explicit-key-ind",
      next: key ?? sep?.[0],
      offset,
      onError,
      parentIndent: bm.indent,
      startOnNewline: true
    });
    const implicitKey = !keyProps.found;
    if (implicitKey) {
      if (key) {
        if (key.type === "block-seq")
          onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
        else if ("indent" in key && key.indent !== bm.indent)
          onError(offset, "BAD_INDENT", startColMsg);
      }
      if (!keyProps.anchor && !keyProps.tag && !sep) {
        commentEnd = keyProps.end;
        if (keyProps.comment) {
          if (map2.comment)
            map2.comment += "\n" + keyProps.comment;
          else
            map2.comment = keyProps.comment;
        }
        continue;
      }
      if (keyProps.newlineAfterProp || containsNewline(key)) {
        onError(key ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
      }
    } else if (keyProps.found?.indent !== bm.indent) {
      onError(offset, "BAD_INDENT", startColMsg);
    }
    ctx.atKey = true;
    const keyStart = keyProps.end;
    const keyNode = key ? composeNode2(ctx, key, keyProps, onError) : composeEmptyNode2(ctx, keyStart, start, null, keyProps, onError);
    if (ctx.schema.compat)
      flowIndentCheck(bm.indent, key, onError);
    ctx.atKey = false;
    if (mapIncludes(ctx, map2.items, keyNode))
      onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
    const valueProps = resolveProps(sep ?? [], {
      indicator: "map-value-ind",
      next: value,
      offset: keyNode.range[2],
      onError,
      parentIndent: bm.indent,
      startOnNewline: !key || key.type === "block-scalar"
    });
    offset = valueProps.end;
    if (valueProps.found) {
      if (implicitKey) {
        if (value?.type === "block-map" && !valueProps.hasNewline)
          onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
        if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024)
          onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
      }
      const valueNode = value ? composeNode2(ctx, value, valueProps, onError) : composeEmptyNode2(ctx, offset, sep, null, valueProps, onError);
      if (ctx.schema.compat)
        flowIndentCheck(bm.indent, value, onError);
      offset = valueNode.range[2];
      const pair2 = new Pair(keyNode, valueNode);
      if (ctx.options.keepSourceTokens)
        pair2.srcToken = collItem;
      map2.items.push(pair2);
    } else {
      if (implicitKey)
        onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
      if (valueProps.comment) {
        if (keyNode.comment)
          keyNode.comment += "\n" + valueProps.comment;
        else
          keyNode.comment = valueProps.comment;
      }
      const pair2 = new Pair(keyNode);
      if (ctx.options.keepSourceTokens)
        pair2.srcToken = collItem;
      map2.items.push(pair2);
    }
  }
  if (commentEnd && commentEnd < offset)
    onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
  map2.range = [bm.offset, offset, commentEnd ?? offset];
  return map2;
}

// node_modules/yaml/browser/dist/compose/resolve-block-seq.js
function resolveBlockSeq({ composeNode: composeNode2, composeEmptyNode: composeEmptyNode2 }, ctx, bs, onError, tag2) {
  const NodeClass = tag2?.nodeClass ?? YAMLSeq;
  const seq2 = new NodeClass(ctx.schema);
  if (ctx.atRoot)
    ctx.atRoot = false;
  if (ctx.atKey)
    ctx.atKey = false;
  let offset = bs.offset;
  let commentEnd = null;
  for (const { start, value } of bs.items) {
    const props = resolveProps(start, {
      indicator: "seq-item-ind",
      next: value,
      offset,
      onError,
      parentIndent: bs.indent,
      startOnNewline: true
    });
    if (!props.found) {
      if (props.anchor || props.tag || value) {
        if (value?.type === "block-seq")
          onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
        else
          onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
      } else {
        commentEnd = props.end;
        if (props.comment)
          seq2.comment = props.comment;
        continue;
      }
    }
    const node = value ? composeNode2(ctx, value, props, onError) : composeEmptyNode2(ctx, props.end, start, null, props, onError);
    if (ctx.schema.compat)
      flowIndentCheck(bs.indent, value, onError);
    offset = node.range[2];
    seq2.items.push(node);
  }
  seq2.range = [bs.offset, offset, commentEnd ?? offset];
  return seq2;
}

// node_modules/yaml/browser/dist/compose/resolve-end.js
function resolveEnd(end, offset, reqSpace, onError) {
  let comment = "";
  if (end) {
    let hasSpace = false;
    let sep = "";
    for (const token of end) {
      const { source, type } = token;
      switch (type) {
        case "space":
          hasSpace = true;
          break;
        case "comment": {
          if (reqSpace && !hasSpace)
            onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
          const cb = source.substring(1) || " ";
          if (!comment)
            comment = cb;
          else
            comment += sep + cb;
          sep = "";
          break;
        }
        case "newline":
          if (comment)
            sep += source;
          hasSpace = true;
          break;
        default:
          onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
      }
      offset += source.length;
    }
  }
  return { comment, offset };
}

// node_modules/yaml/browser/dist/compose/resolve-flow-collection.js
var blockMsg = "Block collections are not allowed within flow collections";
var isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
function resolveFlowCollection({ composeNode: composeNode2, composeEmptyNode: composeEmptyNode2 }, ctx, fc, onError, tag2) {
  const isMap3 = fc.start.source === "{";
  const fcName = isMap3 ? "flow map" : "flow sequence";
  const NodeClass = tag2?.nodeClass ?? (isMap3 ? YAMLMap : YAMLSeq);
  const coll = new NodeClass(ctx.schema);
  coll.flow = true;
  const atRoot = ctx.atRoot;
  if (atRoot)
    ctx.atRoot = false;
  if (ctx.atKey)
    ctx.atKey = false;
  let offset = fc.offset + fc.start.source.length;
  for (let i = 0; i < fc.items.length; ++i) {
    const collItem = fc.items[i];
    const { start, key, sep, value } = collItem;
    const props = resolveProps(start, {
      flow: fcName,
      indicator: "explicit-key-ind",
      next: key ?? sep?.[0],
      offset,
      onError,
      parentIndent: fc.indent,
      startOnNewline: false
    });
    if (!props.found) {
      if (!props.anchor && !props.tag && !sep && !value) {
        if (i === 0 && props.comma)
          onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
        else if (i < fc.items.length - 1)
          onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
        if (props.comment) {
          if (coll.comment)
            coll.comment += "\n" + props.comment;
          else
            coll.comment = props.comment;
        }
        offset = props.end;
        continue;
      }
      if (!isMap3 && ctx.options.strict && containsNewline(key))
        onError(
          key,
          // checked by containsNewline()
          "MULTILINE_IMPLICIT_KEY",
          "Implicit keys of flow sequence pairs need to be on a single line"
        );
    }
    if (i === 0) {
      if (props.comma)
        onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
    } else {
      if (!props.comma)
        onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
      if (props.comment) {
        let prevItemComment = "";
        loop: for (const st of start) {
          switch (st.type) {
            case "comma":
            case "space":
              break;
            case "comment":
              prevItemComment = st.source.substring(1);
              break loop;
            default:
              break loop;
          }
        }
        if (prevItemComment) {
          let prev = coll.items[coll.items.length - 1];
          if (isPair(prev))
            prev = prev.value ?? prev.key;
          if (prev.comment)
            prev.comment += "\n" + prevItemComment;
          else
            prev.comment = prevItemComment;
          props.comment = props.comment.substring(prevItemComment.length + 1);
        }
      }
    }
    if (!isMap3 && !sep && !props.found) {
      const valueNode = value ? composeNode2(ctx, value, props, onError) : composeEmptyNode2(ctx, props.end, sep, null, props, onError);
      coll.items.push(valueNode);
      offset = valueNode.range[2];
      if (isBlock(value))
        onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
    } else {
      ctx.atKey = true;
      const keyStart = props.end;
      const keyNode = key ? composeNode2(ctx, key, props, onError) : composeEmptyNode2(ctx, keyStart, start, null, props, onError);
      if (isBlock(key))
        onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
      ctx.atKey = false;
      const valueProps = resolveProps(sep ?? [], {
        flow: fcName,
        indicator: "map-value-ind",
        next: value,
        offset: keyNode.range[2],
        onError,
        parentIndent: fc.indent,
        startOnNewline: false
      });
      if (valueProps.found) {
        if (!isMap3 && !props.found && ctx.options.strict) {
          if (sep)
            for (const st of sep) {
              if (st === valueProps.found)
                break;
              if (st.type === "newline") {
                onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
                break;
              }
            }
          if (props.start < valueProps.found.offset - 1024)
            onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
        }
      } else if (value) {
        if ("source" in value && value.source?.[0] === ":")
          onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`);
        else
          onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
      }
      const valueNode = value ? composeNode2(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode2(ctx, valueProps.end, sep, null, valueProps, onError) : null;
      if (valueNode) {
        if (isBlock(value))
          onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
      } else if (valueProps.comment) {
        if (keyNode.comment)
          keyNode.comment += "\n" + valueProps.comment;
        else
          keyNode.comment = valueProps.comment;
      }
      const pair2 = new Pair(keyNode, valueNode);
      if (ctx.options.keepSourceTokens)
        pair2.srcToken = collItem;
      if (isMap3) {
        const map2 = coll;
        if (mapIncludes(ctx, map2.items, keyNode))
          onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
        map2.items.push(pair2);
      } else {
        const map2 = new YAMLMap(ctx.schema);
        map2.flow = true;
        map2.items.push(pair2);
        const endRange = (valueNode ?? keyNode).range;
        map2.range = [keyNode.range[0], endRange[1], endRange[2]];
        coll.items.push(map2);
      }
      offset = valueNode ? valueNode.range[2] : valueProps.end;
    }
  }
  const expectedEnd = isMap3 ? "}" : "]";
  const [ce, ...ee] = fc.end;
  let cePos = offset;
  if (ce?.source === expectedEnd)
    cePos = ce.offset + ce.source.length;
  else {
    const name = fcName[0].toUpperCase() + fcName.substring(1);
    const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
    onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
    if (ce && ce.source.length !== 1)
      ee.unshift(ce);
  }
  if (ee.length > 0) {
    const end = resolveEnd(ee, cePos, ctx.options.strict, onError);
    if (end.comment) {
      if (coll.comment)
        coll.comment += "\n" + end.comment;
      else
        coll.comment = end.comment;
    }
    coll.range = [fc.offset, cePos, end.offset];
  } else {
    coll.range = [fc.offset, cePos, cePos];
  }
  return coll;
}

// node_modules/yaml/browser/dist/compose/compose-collection.js
function resolveCollection(CN2, ctx, token, onError, tagName, tag2) {
  const coll = token.type === "block-map" ? resolveBlockMap(CN2, ctx, token, onError, tag2) : token.type === "block-seq" ? resolveBlockSeq(CN2, ctx, token, onError, tag2) : resolveFlowCollection(CN2, ctx, token, onError, tag2);
  const Coll = coll.constructor;
  if (tagName === "!" || tagName === Coll.tagName) {
    coll.tag = Coll.tagName;
    return coll;
  }
  if (tagName)
    coll.tag = tagName;
  return coll;
}
function composeCollection(CN2, ctx, token, props, onError) {
  const tagToken = props.tag;
  const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
  if (token.type === "block-seq") {
    const { anchor, newlineAfterProp: nl } = props;
    const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
    if (lastProp && (!nl || nl.offset < lastProp.offset)) {
      const message = "Missing newline after block sequence props";
      onError(lastProp, "MISSING_CHAR", message);
    }
  }
  const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
  if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.tagName && expType === "seq") {
    return resolveCollection(CN2, ctx, token, onError, tagName);
  }
  let tag2 = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
  if (!tag2) {
    const kt = ctx.schema.knownTags[tagName];
    if (kt?.collection === expType) {
      ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
      tag2 = kt;
    } else {
      if (kt) {
        onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
      } else {
        onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
      }
      return resolveCollection(CN2, ctx, token, onError, tagName);
    }
  }
  const coll = resolveCollection(CN2, ctx, token, onError, tagName, tag2);
  const res = tag2.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
  const node = isNode(res) ? res : new Scalar(res);
  node.range = coll.range;
  node.tag = tagName;
  if (tag2?.format)
    node.format = tag2.format;
  return node;
}

// node_modules/yaml/browser/dist/compose/resolve-block-scalar.js
function resolveBlockScalar(ctx, scalar, onError) {
  const start = scalar.offset;
  const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
  if (!header)
    return { value: "", type: null, comment: "", range: [start, start, start] };
  const type = header.mode === ">" ? Scalar.BLOCK_FOLDED : Scalar.BLOCK_LITERAL;
  const lines = scalar.source ? splitLines(scalar.source) : [];
  let chompStart = lines.length;
  for (let i = lines.length - 1; i >= 0; --i) {
    const content = lines[i][1];
    if (content === "" || content === "\r")
      chompStart = i;
    else
      break;
  }
  if (chompStart === 0) {
    const value2 = header.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "";
    let end2 = start + header.length;
    if (scalar.source)
      end2 += scalar.source.length;
    return { value: value2, type, comment: header.comment, range: [start, end2, end2] };
  }
  let trimIndent = scalar.indent + header.indent;
  let offset = scalar.offset + header.length;
  let contentStart = 0;
  for (let i = 0; i < chompStart; ++i) {
    const [indent, content] = lines[i];
    if (content === "" || content === "\r") {
      if (header.indent === 0 && indent.length > trimIndent)
        trimIndent = indent.length;
    } else {
      if (indent.length < trimIndent) {
        const message = "Block scalars with more-indented leading empty lines must use an explicit indentation indicator";
        onError(offset + indent.length, "MISSING_CHAR", message);
      }
      if (header.indent === 0)
        trimIndent = indent.length;
      contentStart = i;
      if (trimIndent === 0 && !ctx.atRoot) {
        const message = "Block scalar values in collections must be indented";
        onError(offset, "BAD_INDENT", message);
      }
      break;
    }
    offset += indent.length + content.length + 1;
  }
  for (let i = lines.length - 1; i >= chompStart; --i) {
    if (lines[i][0].length > trimIndent)
      chompStart = i + 1;
  }
  let value = "";
  let sep = "";
  let prevMoreIndented = false;
  for (let i = 0; i < contentStart; ++i)
    value += lines[i][0].slice(trimIndent) + "\n";
  for (let i = contentStart; i < chompStart; ++i) {
    let [indent, content] = lines[i];
    offset += indent.length + content.length + 1;
    const crlf = content[content.length - 1] === "\r";
    if (crlf)
      content = content.slice(0, -1);
    if (content && indent.length < trimIndent) {
      const src = header.indent ? "explicit indentation indicator" : "first line";
      const message = `Block scalar lines must not be less indented than their ${src}`;
      onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
      indent = "";
    }
    if (type === Scalar.BLOCK_LITERAL) {
      value += sep + indent.slice(trimIndent) + content;
      sep = "\n";
    } else if (indent.length > trimIndent || content[0] === "	") {
      if (sep === " ")
        sep = "\n";
      else if (!prevMoreIndented && sep === "\n")
        sep = "\n\n";
      value += sep + indent.slice(trimIndent) + content;
      sep = "\n";
      prevMoreIndented = true;
    } else if (content === "") {
      if (sep === "\n")
        value += "\n";
      else
        sep = "\n";
    } else {
      value += sep + content;
      sep = " ";
      prevMoreIndented = false;
    }
  }
  switch (header.chomp) {
    case "-":
      break;
    case "+":
      for (let i = chompStart; i < lines.length; ++i)
        value += "\n" + lines[i][0].slice(trimIndent);
      if (value[value.length - 1] !== "\n")
        value += "\n";
      break;
    default:
      value += "\n";
  }
  const end = start + header.length + scalar.source.length;
  return { value, type, comment: header.comment, range: [start, end, end] };
}
function parseBlockScalarHeader({ offset, props }, strict, onError) {
  if (props[0].type !== "block-scalar-header") {
    onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
    return null;
  }
  const { source } = props[0];
  const mode = source[0];
  let indent = 0;
  let chomp = "";
  let error = -1;
  for (let i = 1; i < source.length; ++i) {
    const ch = source[i];
    if (!chomp && (ch === "-" || ch === "+"))
      chomp = ch;
    else {
      const n = Number(ch);
      if (!indent && n)
        indent = n;
      else if (error === -1)
        error = offset + i;
    }
  }
  if (error !== -1)
    onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
  let hasSpace = false;
  let comment = "";
  let length = source.length;
  for (let i = 1; i < props.length; ++i) {
    const token = props[i];
    switch (token.type) {
      case "space":
        hasSpace = true;
      // fallthrough
      case "newline":
        length += token.source.length;
        break;
      case "comment":
        if (strict && !hasSpace) {
          const message = "Comments must be separated from other tokens by white space characters";
          onError(token, "MISSING_CHAR", message);
        }
        length += token.source.length;
        comment = token.source.substring(1);
        break;
      case "error":
        onError(token, "UNEXPECTED_TOKEN", token.message);
        length += token.source.length;
        break;
      /* istanbul ignore next should not happen */
      default: {
        const message = `Unexpected token in block scalar header: ${token.type}`;
        onError(token, "UNEXPECTED_TOKEN", message);
        const ts = token.source;
        if (ts && typeof ts === "string")
          length += ts.length;
      }
    }
  }
  return { mode, indent, chomp, comment, length };
}
function splitLines(source) {
  const split = source.split(/\n( *)/);
  const first = split[0];
  const m = first.match(/^( *)/);
  const line0 = m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first];
  const lines = [line0];
  for (let i = 1; i < split.length; i += 2)
    lines.push([split[i], split[i + 1]]);
  return lines;
}

// node_modules/yaml/browser/dist/compose/resolve-flow-scalar.js
function resolveFlowScalar(scalar, strict, onError) {
  const { offset, type, source, end } = scalar;
  let _type;
  let value;
  const _onError = (rel, code2, msg) => onError(offset + rel, code2, msg);
  switch (type) {
    case "scalar":
      _type = Scalar.PLAIN;
      value = plainValue(source, _onError);
      break;
    case "single-quoted-scalar":
      _type = Scalar.QUOTE_SINGLE;
      value = singleQuotedValue(source, _onError);
      break;
    case "double-quoted-scalar":
      _type = Scalar.QUOTE_DOUBLE;
      value = doubleQuotedValue(source, _onError);
      break;
    /* istanbul ignore next should not happen */
    default:
      onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
      return {
        value: "",
        type: null,
        comment: "",
        range: [offset, offset + source.length, offset + source.length]
      };
  }
  const valueEnd = offset + source.length;
  const re = resolveEnd(end, valueEnd, strict, onError);
  return {
    value,
    type: _type,
    comment: re.comment,
    range: [offset, valueEnd, re.offset]
  };
}
function plainValue(source, onError) {
  let badChar = "";
  switch (source[0]) {
    /* istanbul ignore next should not happen */
    case "	":
      badChar = "a tab character";
      break;
    case ",":
      badChar = "flow indicator character ,";
      break;
    case "%":
      badChar = "directive indicator character %";
      break;
    case "|":
    case ">": {
      badChar = `block scalar indicator ${source[0]}`;
      break;
    }
    case "@":
    case "`": {
      badChar = `reserved character ${source[0]}`;
      break;
    }
  }
  if (badChar)
    onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
  return unfoldLines(source);
}
function singleQuotedValue(source, onError) {
  if (source[source.length - 1] !== "'" || source.length === 1)
    onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
  return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
}
function unfoldLines(source) {
  const line = /(.*?)\r?\n/sy;
  let match = line.exec(source);
  if (!match)
    return source;
  let trimEnd, trimBoth;
  try {
    trimEnd = new RegExp("(?<![ 	])[ 	]+$");
    trimBoth = new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
  } catch {
    trimEnd = /[ \t]+$/;
    trimBoth = /^[ \t]+|[ \t]+$/g;
  }
  let res = match[1].replace(trimEnd, "");
  let sep = " ";
  let pos = line.lastIndex;
  while (match = line.exec(source)) {
    const lm = match[1].replace(trimBoth, "");
    if (lm === "") {
      if (sep === "\n")
        res += sep;
      else
        sep = "\n";
    } else {
      res += sep + lm;
      sep = " ";
    }
    pos = line.lastIndex;
  }
  const last = /[ \t]*(.*)/sy;
  last.lastIndex = pos;
  match = last.exec(source);
  return res + sep + (match?.[1] ?? "");
}
function doubleQuotedValue(source, onError) {
  let res = "";
  for (let i = 1; i < source.length - 1; ++i) {
    const ch = source[i];
    if (ch === "\r" && source[i + 1] === "\n")
      continue;
    if (ch === "\n") {
      const { fold, offset } = foldNewline(source, i);
      res += fold;
      i = offset;
    } else if (ch === "\\") {
      let next = source[++i];
      const cc = escapeCodes[next];
      if (cc)
        res += cc;
      else if (next === "\n") {
        next = source[i + 1];
        while (next === " " || next === "	")
          next = source[++i + 1];
      } else if (next === "\r" && source[i + 1] === "\n") {
        next = source[++i + 1];
        while (next === " " || next === "	")
          next = source[++i + 1];
      } else if (next === "x" || next === "u" || next === "U") {
        const length = next === "x" ? 2 : next === "u" ? 4 : 8;
        res += parseCharCode(source, i + 1, length, onError);
        i += length;
      } else {
        const raw = source.substr(i - 1, 2);
        onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
        res += raw;
      }
    } else if (ch === " " || ch === "	") {
      const wsStart = i;
      let next = source[i + 1];
      while (next === " " || next === "	")
        next = source[++i + 1];
      if (next !== "\n" && !(next === "\r" && source[i + 2] === "\n"))
        res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
    } else {
      res += ch;
    }
  }
  if (source[source.length - 1] !== '"' || source.length === 1)
    onError(source.length, "MISSING_CHAR", 'Missing closing "quote');
  return res;
}
function foldNewline(source, offset) {
  let fold = "";
  let ch = source[offset + 1];
  while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
    if (ch === "\r" && source[offset + 2] !== "\n")
      break;
    if (ch === "\n")
      fold += "\n";
    offset += 1;
    ch = source[offset + 1];
  }
  if (!fold)
    fold = " ";
  return { fold, offset };
}
var escapeCodes = {
  "0": "\0",
  // null character
  a: "\x07",
  // bell character
  b: "\b",
  // backspace
  e: "\x1B",
  // escape character
  f: "\f",
  // form feed
  n: "\n",
  // line feed
  r: "\r",
  // carriage return
  t: "	",
  // horizontal tab
  v: "\v",
  // vertical tab
  N: "\x85",
  // Unicode next line
  _: "\xA0",
  // Unicode non-breaking space
  L: "\u2028",
  // Unicode line separator
  P: "\u2029",
  // Unicode paragraph separator
  " ": " ",
  '"': '"',
  "/": "/",
  "\\": "\\",
  "	": "	"
};
function parseCharCode(source, offset, length, onError) {
  const cc = source.substr(offset, length);
  const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
  const code2 = ok ? parseInt(cc, 16) : NaN;
  try {
    return String.fromCodePoint(code2);
  } catch {
    const raw = source.substr(offset - 2, length + 2);
    onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
    return raw;
  }
}

// node_modules/yaml/browser/dist/compose/compose-scalar.js
function composeScalar(ctx, token, tagToken, onError) {
  const { value, type, comment, range } = token.type === "block-scalar" ? resolveBlockScalar(ctx, token, onError) : resolveFlowScalar(token, ctx.options.strict, onError);
  const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
  let tag2;
  if (ctx.options.stringKeys && ctx.atKey) {
    tag2 = ctx.schema[SCALAR];
  } else if (tagName)
    tag2 = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
  else if (token.type === "scalar")
    tag2 = findScalarTagByTest(ctx, value, token, onError);
  else
    tag2 = ctx.schema[SCALAR];
  let scalar;
  try {
    const res = tag2.resolve(value, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
    scalar = isScalar(res) ? res : new Scalar(res);
  } catch (error) {
    const msg = error instanceof Error ? error.message : String(error);
    onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
    scalar = new Scalar(value);
  }
  scalar.range = range;
  scalar.source = value;
  if (type)
    scalar.type = type;
  if (tagName)
    scalar.tag = tagName;
  if (tag2.format)
    scalar.format = tag2.format;
  if (comment)
    scalar.comment = comment;
  return scalar;
}
function findScalarTagByName(schema4, value, tagName, tagToken, onError) {
  if (tagName === "!")
    return schema4[SCALAR];
  const matchWithTest = [];
  for (const tag2 of schema4.tags) {
    if (!tag2.collection && tag2.tag === tagName) {
      if (tag2.default && tag2.test)
        matchWithTest.push(tag2);
      else
        return tag2;
    }
  }
  for (const tag2 of matchWithTest)
    if (tag2.test?.test(value))
      return tag2;
  const kt = schema4.knownTags[tagName];
  if (kt && !kt.collection) {
    schema4.tags.push(Object.assign({}, kt, { default: false, test: void 0 }));
    return kt;
  }
  onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
  return schema4[SCALAR];
}
function findScalarTagByTest({ atKey, directives, schema: schema4 }, value, token, onError) {
  const tag2 = schema4.tags.find((tag3) => (tag3.default === true || atKey && tag3.default === "key") && tag3.test?.test(value)) || schema4[SCALAR];
  if (schema4.compat) {
    const compat = schema4.compat.find((tag3) => tag3.default && tag3.test?.test(value)) ?? schema4[SCALAR];
    if (tag2.tag !== compat.tag) {
      const ts = directives.tagString(tag2.tag);
      const cs = directives.tagString(compat.tag);
      const msg = `Value may be parsed as either ${ts} or ${cs}`;
      onError(token, "TAG_RESOLVE_FAILED", msg, true);
    }
  }
  return tag2;
}

// node_modules/yaml/browser/dist/compose/util-empty-scalar-position.js
function emptyScalarPosition(offset, before, pos) {
  if (before) {
    pos ?? (pos = before.length);
    for (let i = pos - 1; i >= 0; --i) {
      let st = before[i];
      switch (st.type) {
        case "space":
        case "comment":
        case "newline":
          offset -= st.source.length;
          continue;
      }
      st = before[++i];
      while (st?.type === "space") {
        offset += st.source.length;
        st = before[++i];
      }
      break;
    }
  }
  return offset;
}

// node_modules/yaml/browser/dist/compose/compose-node.js
var CN = { composeNode, composeEmptyNode };
function composeNode(ctx, token, props, onError) {
  const atKey = ctx.atKey;
  const { spaceBefore, comment, anchor, tag: tag2 } = props;
  let node;
  let isSrcToken = true;
  switch (token.type) {
    case "alias":
      node = composeAlias(ctx, token, onError);
      if (anchor || tag2)
        onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
      break;
    case "scalar":
    case "single-quoted-scalar":
    case "double-quoted-scalar":
    case "block-scalar":
      node = composeScalar(ctx, token, tag2, onError);
      if (anchor)
        node.anchor = anchor.source.substring(1);
      break;
    case "block-map":
    case "block-seq":
    case "flow-collection":
      try {
        node = composeCollection(CN, ctx, token, props, onError);
        if (anchor)
          node.anchor = anchor.source.substring(1);
      } catch (error) {
        const message = error instanceof Error ? error.message : String(error);
        onError(token, "RESOURCE_EXHAUSTION", message);
      }
      break;
    default: {
      const message = token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`;
      onError(token, "UNEXPECTED_TOKEN", message);
      isSrcToken = false;
    }
  }
  node ?? (node = composeEmptyNode(ctx, token.offset, void 0, null, props, onError));
  if (anchor && node.anchor === "")
    onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
  if (atKey && ctx.options.stringKeys && (!isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) {
    const msg = "With stringKeys, all keys must be strings";
    onError(tag2 ?? token, "NON_STRING_KEY", msg);
  }
  if (spaceBefore)
    node.spaceBefore = true;
  if (comment) {
    if (token.type === "scalar" && token.source === "")
      node.comment = comment;
    else
      node.commentBefore = comment;
  }
  if (ctx.options.keepSourceTokens && isSrcToken)
    node.srcToken = token;
  return node;
}
function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag: tag2, end }, onError) {
  const token = {
    type: "scalar",
    offset: emptyScalarPosition(offset, before, pos),
    indent: -1,
    source: ""
  };
  const node = composeScalar(ctx, token, tag2, onError);
  if (anchor) {
    node.anchor = anchor.source.substring(1);
    if (node.anchor === "")
      onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
  }
  if (spaceBefore)
    node.spaceBefore = true;
  if (comment) {
    node.comment = comment;
    node.range[2] = end;
  }
  return node;
}
function composeAlias({ options }, { offset, source, end }, onError) {
  const alias = new Alias(source.substring(1));
  if (alias.source === "")
    onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
  if (alias.source.endsWith(":"))
    onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
  const valueEnd = offset + source.length;
  const re = resolveEnd(end, valueEnd, options.strict, onError);
  alias.range = [offset, valueEnd, re.offset];
  if (re.comment)
    alias.comment = re.comment;
  return alias;
}

// node_modules/yaml/browser/dist/compose/compose-doc.js
function composeDoc(options, directives, { offset, start, value, end }, onError) {
  const opts = Object.assign({ _directives: directives }, options);
  const doc = new Document2(void 0, opts);
  const ctx = {
    atKey: false,
    atRoot: true,
    directives: doc.directives,
    options: doc.options,
    schema: doc.schema
  };
  const props = resolveProps(start, {
    indicator: "doc-start",
    next: value ?? end?.[0],
    offset,
    onError,
    parentIndent: 0,
    startOnNewline: true
  });
  if (props.found) {
    doc.directives.docStart = true;
    if (value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline)
      onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
  }
  doc.contents = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
  const contentEnd = doc.contents.range[2];
  const re = resolveEnd(end, contentEnd, false, onError);
  if (re.comment)
    doc.comment = re.comment;
  doc.range = [offset, contentEnd, re.offset];
  return doc;
}

// node_modules/yaml/browser/dist/compose/composer.js
function getErrorPos(src) {
  if (typeof src === "number")
    return [src, src + 1];
  if (Array.isArray(src))
    return src.length === 2 ? src : [src[0], src[1]];
  const { offset, source } = src;
  return [offset, offset + (typeof source === "string" ? source.length : 1)];
}
function parsePrelude(prelude) {
  let comment = "";
  let atComment = false;
  let afterEmptyLine = false;
  for (let i = 0; i < prelude.length; ++i) {
    const source = prelude[i];
    switch (source[0]) {
      case "#":
        comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " ");
        atComment = true;
        afterEmptyLine = false;
        break;
      case "%":
        if (prelude[i + 1]?.[0] !== "#")
          i += 1;
        atComment = false;
        break;
      default:
        if (!atComment)
          afterEmptyLine = true;
        atComment = false;
    }
  }
  return { comment, afterEmptyLine };
}
var Composer = class {
  constructor(options = {}) {
    this.doc = null;
    this.atDirectives = false;
    this.prelude = [];
    this.errors = [];
    this.warnings = [];
    this.onError = (source, code2, message, warning) => {
      const pos = getErrorPos(source);
      if (warning)
        this.warnings.push(new YAMLWarning(pos, code2, message));
      else
        this.errors.push(new YAMLParseError(pos, code2, message));
    };
    this.directives = new Directives({ version: options.version || "1.2" });
    this.options = options;
  }
  decorate(doc, afterDoc) {
    const { comment, afterEmptyLine } = parsePrelude(this.prelude);
    if (comment) {
      const dc = doc.contents;
      if (afterDoc) {
        doc.comment = doc.comment ? `${doc.comment}
${comment}` : comment;
      } else if (afterEmptyLine || doc.directives.docStart || !dc) {
        doc.commentBefore = comment;
      } else if (isCollection(dc) && !dc.flow && dc.items.length > 0) {
        let it = dc.items[0];
        if (isPair(it))
          it = it.key;
        const cb = it.commentBefore;
        it.commentBefore = cb ? `${comment}
${cb}` : comment;
      } else {
        const cb = dc.commentBefore;
        dc.commentBefore = cb ? `${comment}
${cb}` : comment;
      }
    }
    if (afterDoc) {
      for (let i = 0; i < this.errors.length; ++i)
        doc.errors.push(this.errors[i]);
      for (let i = 0; i < this.warnings.length; ++i)
        doc.warnings.push(this.warnings[i]);
    } else {
      doc.errors = this.errors;
      doc.warnings = this.warnings;
    }
    this.prelude = [];
    this.errors = [];
    this.warnings = [];
  }
  /**
   * Current stream status information.
   *
   * Mostly useful at the end of input for an empty stream.
   */
  streamInfo() {
    return {
      comment: parsePrelude(this.prelude).comment,
      directives: this.directives,
      errors: this.errors,
      warnings: this.warnings
    };
  }
  /**
   * Compose tokens into documents.
   *
   * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
   * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
   */
  *compose(tokens, forceDoc = false, endOffset = -1) {
    for (const token of tokens)
      yield* this.next(token);
    yield* this.end(forceDoc, endOffset);
  }
  /** Advance the composer by one CST token. */
  *next(token) {
    switch (token.type) {
      case "directive":
        this.directives.add(token.source, (offset, message, warning) => {
          const pos = getErrorPos(token);
          pos[0] += offset;
          this.onError(pos, "BAD_DIRECTIVE", message, warning);
        });
        this.prelude.push(token.source);
        this.atDirectives = true;
        break;
      case "document": {
        const doc = composeDoc(this.options, this.directives, token, this.onError);
        if (this.atDirectives && !doc.directives.docStart)
          this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
        this.decorate(doc, false);
        if (this.doc)
          yield this.doc;
        this.doc = doc;
        this.atDirectives = false;
        break;
      }
      case "byte-order-mark":
      case "space":
        break;
      case "comment":
      case "newline":
        this.prelude.push(token.source);
        break;
      case "error": {
        const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
        const error = new YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
        if (this.atDirectives || !this.doc)
          this.errors.push(error);
        else
          this.doc.errors.push(error);
        break;
      }
      case "doc-end": {
        if (!this.doc) {
          const msg = "Unexpected doc-end without preceding document";
          this.errors.push(new YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg));
          break;
        }
        this.doc.directives.docEnd = true;
        const end = resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
        this.decorate(this.doc, true);
        if (end.comment) {
          const dc = this.doc.comment;
          this.doc.comment = dc ? `${dc}
${end.comment}` : end.comment;
        }
        this.doc.range[2] = end.offset;
        break;
      }
      default:
        this.errors.push(new YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
    }
  }
  /**
   * Call at end of input to yield any remaining document.
   *
   * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
   * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
   */
  *end(forceDoc = false, endOffset = -1) {
    if (this.doc) {
      this.decorate(this.doc, true);
      yield this.doc;
      this.doc = null;
    } else if (forceDoc) {
      const opts = Object.assign({ _directives: this.directives }, this.options);
      const doc = new Document2(void 0, opts);
      if (this.atDirectives)
        this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
      doc.range = [0, endOffset, endOffset];
      this.decorate(doc, false);
      yield doc;
    }
  }
};

// node_modules/yaml/browser/dist/parse/cst-visit.js
var BREAK2 = /* @__PURE__ */ Symbol("break visit");
var SKIP2 = /* @__PURE__ */ Symbol("skip children");
var REMOVE2 = /* @__PURE__ */ Symbol("remove item");
function visit2(cst, visitor) {
  if ("type" in cst && cst.type === "document")
    cst = { start: cst.start, value: cst.value };
  _visit(Object.freeze([]), cst, visitor);
}
visit2.BREAK = BREAK2;
visit2.SKIP = SKIP2;
visit2.REMOVE = REMOVE2;
visit2.itemAtPath = (cst, path) => {
  let item = cst;
  for (const [field, index] of path) {
    const tok = item?.[field];
    if (tok && "items" in tok) {
      item = tok.items[index];
    } else
      return void 0;
  }
  return item;
};
visit2.parentCollection = (cst, path) => {
  const parent = visit2.itemAtPath(cst, path.slice(0, -1));
  const field = path[path.length - 1][0];
  const coll = parent?.[field];
  if (coll && "items" in coll)
    return coll;
  throw new Error("Parent collection not found");
};
function _visit(path, item, visitor) {
  let ctrl = visitor(item, path);
  if (typeof ctrl === "symbol")
    return ctrl;
  for (const field of ["key", "value"]) {
    const token = item[field];
    if (token && "items" in token) {
      for (let i = 0; i < token.items.length; ++i) {
        const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
        if (typeof ci === "number")
          i = ci - 1;
        else if (ci === BREAK2)
          return BREAK2;
        else if (ci === REMOVE2) {
          token.items.splice(i, 1);
          i -= 1;
        }
      }
      if (typeof ctrl === "function" && field === "key")
        ctrl = ctrl(item, path);
    }
  }
  return typeof ctrl === "function" ? ctrl(item, path) : ctrl;
}

// node_modules/yaml/browser/dist/parse/cst.js
var BOM = "\uFEFF";
var DOCUMENT = "";
var FLOW_END = "";
var SCALAR2 = "";
function tokenType(source) {
  switch (source) {
    case BOM:
      return "byte-order-mark";
    case DOCUMENT:
      return "doc-mode";
    case FLOW_END:
      return "flow-error-end";
    case SCALAR2:
      return "scalar";
    case "---":
      return "doc-start";
    case "...":
      return "doc-end";
    case "":
    case "\n":
    case "\r\n":
      return "newline";
    case "-":
      return "seq-item-ind";
    case "?":
      return "explicit-key-ind";
    case ":":
      return "map-value-ind";
    case "{":
      return "flow-map-start";
    case "}":
      return "flow-map-end";
    case "[":
      return "flow-seq-start";
    case "]":
      return "flow-seq-end";
    case ",":
      return "comma";
  }
  switch (source[0]) {
    case " ":
    case "	":
      return "space";
    case "#":
      return "comment";
    case "%":
      return "directive-line";
    case "*":
      return "alias";
    case "&":
      return "anchor";
    case "!":
      return "tag";
    case "'":
      return "single-quoted-scalar";
    case '"':
      return "double-quoted-scalar";
    case "|":
    case ">":
      return "block-scalar-header";
  }
  return null;
}

// node_modules/yaml/browser/dist/parse/lexer.js
function isEmpty(ch) {
  switch (ch) {
    case void 0:
    case " ":
    case "\n":
    case "\r":
    case "	":
      return true;
    default:
      return false;
  }
}
var hexDigits = new Set("0123456789ABCDEFabcdef");
var tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
var flowIndicatorChars = new Set(",[]{}");
var invalidAnchorChars = new Set(" ,[]{}\n\r	");
var isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
var Lexer = class {
  constructor() {
    this.atEnd = false;
    this.blockScalarIndent = -1;
    this.blockScalarKeep = false;
    this.buffer = "";
    this.flowKey = false;
    this.flowLevel = 0;
    this.indentNext = 0;
    this.indentValue = 0;
    this.lineEndPos = null;
    this.next = null;
    this.pos = 0;
  }
  /**
   * Generate YAML tokens from the `source` string. If `incomplete`,
   * a part of the last line may be left as a buffer for the next call.
   *
   * @returns A generator of lexical tokens
   */
  *lex(source, incomplete = false) {
    if (source) {
      if (typeof source !== "string")
        throw TypeError("source is not a string");
      this.buffer = this.buffer ? this.buffer + source : source;
      this.lineEndPos = null;
    }
    this.atEnd = !incomplete;
    let next = this.next ?? "stream";
    while (next && (incomplete || this.hasChars(1)))
      next = yield* this.parseNext(next);
  }
  atLineEnd() {
    let i = this.pos;
    let ch = this.buffer[i];
    while (ch === " " || ch === "	")
      ch = this.buffer[++i];
    if (!ch || ch === "#" || ch === "\n")
      return true;
    if (ch === "\r")
      return this.buffer[i + 1] === "\n";
    return false;
  }
  charAt(n) {
    return this.buffer[this.pos + n];
  }
  continueScalar(offset) {
    let ch = this.buffer[offset];
    if (this.indentNext > 0) {
      let indent = 0;
      while (ch === " ")
        ch = this.buffer[++indent + offset];
      if (ch === "\r") {
        const next = this.buffer[indent + offset + 1];
        if (next === "\n" || !next && !this.atEnd)
          return offset + indent + 1;
      }
      return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
    }
    if (ch === "-" || ch === ".") {
      const dt = this.buffer.substr(offset, 3);
      if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3]))
        return -1;
    }
    return offset;
  }
  getLine() {
    let end = this.lineEndPos;
    if (typeof end !== "number" || end !== -1 && end < this.pos) {
      end = this.buffer.indexOf("\n", this.pos);
      this.lineEndPos = end;
    }
    if (end === -1)
      return this.atEnd ? this.buffer.substring(this.pos) : null;
    if (this.buffer[end - 1] === "\r")
      end -= 1;
    return this.buffer.substring(this.pos, end);
  }
  hasChars(n) {
    return this.pos + n <= this.buffer.length;
  }
  setNext(state) {
    this.buffer = this.buffer.substring(this.pos);
    this.pos = 0;
    this.lineEndPos = null;
    this.next = state;
    return null;
  }
  peek(n) {
    return this.buffer.substr(this.pos, n);
  }
  *parseNext(next) {
    switch (next) {
      case "stream":
        return yield* this.parseStream();
      case "line-start":
        return yield* this.parseLineStart();
      case "block-start":
        return yield* this.parseBlockStart();
      case "doc":
        return yield* this.parseDocument();
      case "flow":
        return yield* this.parseFlowCollection();
      case "quoted-scalar":
        return yield* this.parseQuotedScalar();
      case "block-scalar":
        return yield* this.parseBlockScalar();
      case "plain-scalar":
        return yield* this.parsePlainScalar();
    }
  }
  *parseStream() {
    let line = this.getLine();
    if (line === null)
      return this.setNext("stream");
    if (line[0] === BOM) {
      yield* this.pushCount(1);
      line = line.substring(1);
    }
    if (line[0] === "%") {
      let dirEnd = line.length;
      let cs = line.indexOf("#");
      while (cs !== -1) {
        const ch = line[cs - 1];
        if (ch === " " || ch === "	") {
          dirEnd = cs - 1;
          break;
        } else {
          cs = line.indexOf("#", cs + 1);
        }
      }
      while (true) {
        const ch = line[dirEnd - 1];
        if (ch === " " || ch === "	")
          dirEnd -= 1;
        else
          break;
      }
      const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
      yield* this.pushCount(line.length - n);
      this.pushNewline();
      return "stream";
    }
    if (this.atLineEnd()) {
      const sp = yield* this.pushSpaces(true);
      yield* this.pushCount(line.length - sp);
      yield* this.pushNewline();
      return "stream";
    }
    yield DOCUMENT;
    return yield* this.parseLineStart();
  }
  *parseLineStart() {
    const ch = this.charAt(0);
    if (!ch && !this.atEnd)
      return this.setNext("line-start");
    if (ch === "-" || ch === ".") {
      if (!this.atEnd && !this.hasChars(4))
        return this.setNext("line-start");
      const s = this.peek(3);
      if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
        yield* this.pushCount(3);
        this.indentValue = 0;
        this.indentNext = 0;
        return s === "---" ? "doc" : "stream";
      }
    }
    this.indentValue = yield* this.pushSpaces(false);
    if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
      this.indentNext = this.indentValue;
    return yield* this.parseBlockStart();
  }
  *parseBlockStart() {
    const [ch0, ch1] = this.peek(2);
    if (!ch1 && !this.atEnd)
      return this.setNext("block-start");
    if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
      const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
      this.indentNext = this.indentValue + 1;
      this.indentValue += n;
      return "block-start";
    }
    return "doc";
  }
  *parseDocument() {
    yield* this.pushSpaces(true);
    const line = this.getLine();
    if (line === null)
      return this.setNext("doc");
    let n = yield* this.pushIndicators();
    switch (line[n]) {
      case "#":
        yield* this.pushCount(line.length - n);
      // fallthrough
      case void 0:
        yield* this.pushNewline();
        return yield* this.parseLineStart();
      case "{":
      case "[":
        yield* this.pushCount(1);
        this.flowKey = false;
        this.flowLevel = 1;
        return "flow";
      case "}":
      case "]":
        yield* this.pushCount(1);
        return "doc";
      case "*":
        yield* this.pushUntil(isNotAnchorChar);
        return "doc";
      case '"':
      case "'":
        return yield* this.parseQuotedScalar();
      case "|":
      case ">":
        n += yield* this.parseBlockScalarHeader();
        n += yield* this.pushSpaces(true);
        yield* this.pushCount(line.length - n);
        yield* this.pushNewline();
        return yield* this.parseBlockScalar();
      default:
        return yield* this.parsePlainScalar();
    }
  }
  *parseFlowCollection() {
    let nl, sp;
    let indent = -1;
    do {
      nl = yield* this.pushNewline();
      if (nl > 0) {
        sp = yield* this.pushSpaces(false);
        this.indentValue = indent = sp;
      } else {
        sp = 0;
      }
      sp += yield* this.pushSpaces(true);
    } while (nl + sp > 0);
    const line = this.getLine();
    if (line === null)
      return this.setNext("flow");
    if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
      const atFlowEndMarker = indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}");
      if (!atFlowEndMarker) {
        this.flowLevel = 0;
        yield FLOW_END;
        return yield* this.parseLineStart();
      }
    }
    let n = 0;
    while (line[n] === ",") {
      n += yield* this.pushCount(1);
      n += yield* this.pushSpaces(true);
      this.flowKey = false;
    }
    n += yield* this.pushIndicators();
    switch (line[n]) {
      case void 0:
        return "flow";
      case "#":
        yield* this.pushCount(line.length - n);
        return "flow";
      case "{":
      case "[":
        yield* this.pushCount(1);
        this.flowKey = false;
        this.flowLevel += 1;
        return "flow";
      case "}":
      case "]":
        yield* this.pushCount(1);
        this.flowKey = true;
        this.flowLevel -= 1;
        return this.flowLevel ? "flow" : "doc";
      case "*":
        yield* this.pushUntil(isNotAnchorChar);
        return "flow";
      case '"':
      case "'":
        this.flowKey = true;
        return yield* this.parseQuotedScalar();
      case ":": {
        const next = this.charAt(1);
        if (this.flowKey || isEmpty(next) || next === ",") {
          this.flowKey = false;
          yield* this.pushCount(1);
          yield* this.pushSpaces(true);
          return "flow";
        }
      }
      // fallthrough
      default:
        this.flowKey = false;
        return yield* this.parsePlainScalar();
    }
  }
  *parseQuotedScalar() {
    const quote4 = this.charAt(0);
    let end = this.buffer.indexOf(quote4, this.pos + 1);
    if (quote4 === "'") {
      while (end !== -1 && this.buffer[end + 1] === "'")
        end = this.buffer.indexOf("'", end + 2);
    } else {
      while (end !== -1) {
        let n = 0;
        while (this.buffer[end - 1 - n] === "\\")
          n += 1;
        if (n % 2 === 0)
          break;
        end = this.buffer.indexOf('"', end + 1);
      }
    }
    const qb = this.buffer.substring(0, end);
    let nl = qb.indexOf("\n", this.pos);
    if (nl !== -1) {
      while (nl !== -1) {
        const cs = this.continueScalar(nl + 1);
        if (cs === -1)
          break;
        nl = qb.indexOf("\n", cs);
      }
      if (nl !== -1) {
        end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
      }
    }
    if (end === -1) {
      if (!this.atEnd)
        return this.setNext("quoted-scalar");
      end = this.buffer.length;
    }
    yield* this.pushToIndex(end + 1, false);
    return this.flowLevel ? "flow" : "doc";
  }
  *parseBlockScalarHeader() {
    this.blockScalarIndent = -1;
    this.blockScalarKeep = false;
    let i = this.pos;
    while (true) {
      const ch = this.buffer[++i];
      if (ch === "+")
        this.blockScalarKeep = true;
      else if (ch > "0" && ch <= "9")
        this.blockScalarIndent = Number(ch) - 1;
      else if (ch !== "-")
        break;
    }
    return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
  }
  *parseBlockScalar() {
    let nl = this.pos - 1;
    let indent = 0;
    let ch;
    loop: for (let i2 = this.pos; ch = this.buffer[i2]; ++i2) {
      switch (ch) {
        case " ":
          indent += 1;
          break;
        case "\n":
          nl = i2;
          indent = 0;
          break;
        case "\r": {
          const next = this.buffer[i2 + 1];
          if (!next && !this.atEnd)
            return this.setNext("block-scalar");
          if (next === "\n")
            break;
        }
        // fallthrough
        default:
          break loop;
      }
    }
    if (!ch && !this.atEnd)
      return this.setNext("block-scalar");
    if (indent >= this.indentNext) {
      if (this.blockScalarIndent === -1)
        this.indentNext = indent;
      else {
        this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
      }
      do {
        const cs = this.continueScalar(nl + 1);
        if (cs === -1)
          break;
        nl = this.buffer.indexOf("\n", cs);
      } while (nl !== -1);
      if (nl === -1) {
        if (!this.atEnd)
          return this.setNext("block-scalar");
        nl = this.buffer.length;
      }
    }
    let i = nl + 1;
    ch = this.buffer[i];
    while (ch === " ")
      ch = this.buffer[++i];
    if (ch === "	") {
      while (ch === "	" || ch === " " || ch === "\r" || ch === "\n")
        ch = this.buffer[++i];
      nl = i - 1;
    } else if (!this.blockScalarKeep) {
      do {
        let i2 = nl - 1;
        let ch2 = this.buffer[i2];
        if (ch2 === "\r")
          ch2 = this.buffer[--i2];
        const lastChar = i2;
        while (ch2 === " ")
          ch2 = this.buffer[--i2];
        if (ch2 === "\n" && i2 >= this.pos && i2 + 1 + indent > lastChar)
          nl = i2;
        else
          break;
      } while (true);
    }
    yield SCALAR2;
    yield* this.pushToIndex(nl + 1, true);
    return yield* this.parseLineStart();
  }
  *parsePlainScalar() {
    const inFlow = this.flowLevel > 0;
    let end = this.pos - 1;
    let i = this.pos - 1;
    let ch;
    while (ch = this.buffer[++i]) {
      if (ch === ":") {
        const next = this.buffer[i + 1];
        if (isEmpty(next) || inFlow && flowIndicatorChars.has(next))
          break;
        end = i;
      } else if (isEmpty(ch)) {
        let next = this.buffer[i + 1];
        if (ch === "\r") {
          if (next === "\n") {
            i += 1;
            ch = "\n";
            next = this.buffer[i + 1];
          } else
            end = i;
        }
        if (next === "#" || inFlow && flowIndicatorChars.has(next))
          break;
        if (ch === "\n") {
          const cs = this.continueScalar(i + 1);
          if (cs === -1)
            break;
          i = Math.max(i, cs - 2);
        }
      } else {
        if (inFlow && flowIndicatorChars.has(ch))
          break;
        end = i;
      }
    }
    if (!ch && !this.atEnd)
      return this.setNext("plain-scalar");
    yield SCALAR2;
    yield* this.pushToIndex(end + 1, true);
    return inFlow ? "flow" : "doc";
  }
  *pushCount(n) {
    if (n > 0) {
      yield this.buffer.substr(this.pos, n);
      this.pos += n;
      return n;
    }
    return 0;
  }
  *pushToIndex(i, allowEmpty) {
    const s = this.buffer.slice(this.pos, i);
    if (s) {
      yield s;
      this.pos += s.length;
      return s.length;
    } else if (allowEmpty)
      yield "";
    return 0;
  }
  *pushIndicators() {
    let n = 0;
    loop: while (true) {
      switch (this.charAt(0)) {
        case "!":
          n += yield* this.pushTag();
          n += yield* this.pushSpaces(true);
          continue loop;
        case "&":
          n += yield* this.pushUntil(isNotAnchorChar);
          n += yield* this.pushSpaces(true);
          continue loop;
        case "-":
        // this is an error
        case "?":
        // this is an error outside flow collections
        case ":": {
          const inFlow = this.flowLevel > 0;
          const ch1 = this.charAt(1);
          if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
            if (!inFlow)
              this.indentNext = this.indentValue + 1;
            else if (this.flowKey)
              this.flowKey = false;
            n += yield* this.pushCount(1);
            n += yield* this.pushSpaces(true);
            continue loop;
          }
        }
      }
      break loop;
    }
    return n;
  }
  *pushTag() {
    if (this.charAt(1) === "<") {
      let i = this.pos + 2;
      let ch = this.buffer[i];
      while (!isEmpty(ch) && ch !== ">")
        ch = this.buffer[++i];
      return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
    } else {
      let i = this.pos + 1;
      let ch = this.buffer[i];
      while (ch) {
        if (tagChars.has(ch))
          ch = this.buffer[++i];
        else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) {
          ch = this.buffer[i += 3];
        } else
          break;
      }
      return yield* this.pushToIndex(i, false);
    }
  }
  *pushNewline() {
    const ch = this.buffer[this.pos];
    if (ch === "\n")
      return yield* this.pushCount(1);
    else if (ch === "\r" && this.charAt(1) === "\n")
      return yield* this.pushCount(2);
    else
      return 0;
  }
  *pushSpaces(allowTabs) {
    let i = this.pos - 1;
    let ch;
    do {
      ch = this.buffer[++i];
    } while (ch === " " || allowTabs && ch === "	");
    const n = i - this.pos;
    if (n > 0) {
      yield this.buffer.substr(this.pos, n);
      this.pos = i;
    }
    return n;
  }
  *pushUntil(test) {
    let i = this.pos;
    let ch = this.buffer[i];
    while (!test(ch))
      ch = this.buffer[++i];
    return yield* this.pushToIndex(i, false);
  }
};

// node_modules/yaml/browser/dist/parse/line-counter.js
var LineCounter = class {
  constructor() {
    this.lineStarts = [];
    this.addNewLine = (offset) => this.lineStarts.push(offset);
    this.linePos = (offset) => {
      let low = 0;
      let high = this.lineStarts.length;
      while (low < high) {
        const mid = low + high >> 1;
        if (this.lineStarts[mid] < offset)
          low = mid + 1;
        else
          high = mid;
      }
      if (this.lineStarts[low] === offset)
        return { line: low + 1, col: 1 };
      if (low === 0)
        return { line: 0, col: offset };
      const start = this.lineStarts[low - 1];
      return { line: low, col: offset - start + 1 };
    };
  }
};

// node_modules/yaml/browser/dist/parse/parser.js
function includesToken(list2, type) {
  for (let i = 0; i < list2.length; ++i)
    if (list2[i].type === type)
      return true;
  return false;
}
function findNonEmptyIndex(list2) {
  for (let i = 0; i < list2.length; ++i) {
    switch (list2[i].type) {
      case "space":
      case "comment":
      case "newline":
        break;
      default:
        return i;
    }
  }
  return -1;
}
function isFlowToken(token) {
  switch (token?.type) {
    case "alias":
    case "scalar":
    case "single-quoted-scalar":
    case "double-quoted-scalar":
    case "flow-collection":
      return true;
    default:
      return false;
  }
}
function getPrevProps(parent) {
  switch (parent.type) {
    case "document":
      return parent.start;
    case "block-map": {
      const it = parent.items[parent.items.length - 1];
      return it.sep ?? it.start;
    }
    case "block-seq":
      return parent.items[parent.items.length - 1].start;
    /* istanbul ignore next should not happen */
    default:
      return [];
  }
}
function getFirstKeyStartProps(prev) {
  if (prev.length === 0)
    return [];
  let i = prev.length;
  loop: while (--i >= 0) {
    switch (prev[i].type) {
      case "doc-start":
      case "explicit-key-ind":
      case "map-value-ind":
      case "seq-item-ind":
      case "newline":
        break loop;
    }
  }
  while (prev[++i]?.type === "space") {
  }
  return prev.splice(i, prev.length);
}
function arrayPushArray(target, source) {
  if (source.length < 1e5)
    Array.prototype.push.apply(target, source);
  else
    for (let i = 0; i < source.length; ++i)
      target.push(source[i]);
}
function fixFlowSeqItems(fc) {
  if (fc.start.type === "flow-seq-start") {
    for (const it of fc.items) {
      if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
        if (it.key)
          it.value = it.key;
        delete it.key;
        if (isFlowToken(it.value)) {
          if (it.value.end)
            arrayPushArray(it.value.end, it.sep);
          else
            it.value.end = it.sep;
        } else
          arrayPushArray(it.start, it.sep);
        delete it.sep;
      }
    }
  }
}
var Parser2 = class {
  /**
   * @param onNewLine - If defined, called separately with the start position of
   *   each new line (in `parse()`, including the start of input).
   */
  constructor(onNewLine) {
    this.atNewLine = true;
    this.atScalar = false;
    this.indent = 0;
    this.offset = 0;
    this.onKeyLine = false;
    this.stack = [];
    this.source = "";
    this.type = "";
    this.lexer = new Lexer();
    this.onNewLine = onNewLine;
  }
  /**
   * Parse `source` as a YAML stream.
   * If `incomplete`, a part of the last line may be left as a buffer for the next call.
   *
   * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
   *
   * @returns A generator of tokens representing each directive, document, and other structure.
   */
  *parse(source, incomplete = false) {
    if (this.onNewLine && this.offset === 0)
      this.onNewLine(0);
    for (const lexeme of this.lexer.lex(source, incomplete))
      yield* this.next(lexeme);
    if (!incomplete)
      yield* this.end();
  }
  /**
   * Advance the parser by the `source` of one lexical token.
   */
  *next(source) {
    this.source = source;
    if (this.atScalar) {
      this.atScalar = false;
      yield* this.step();
      this.offset += source.length;
      return;
    }
    const type = tokenType(source);
    if (!type) {
      const message = `Not a YAML token: ${source}`;
      yield* this.pop({ type: "error", offset: this.offset, message, source });
      this.offset += source.length;
    } else if (type === "scalar") {
      this.atNewLine = false;
      this.atScalar = true;
      this.type = "scalar";
    } else {
      this.type = type;
      yield* this.step();
      switch (type) {
        case "newline":
          this.atNewLine = true;
          this.indent = 0;
          if (this.onNewLine)
            this.onNewLine(this.offset + source.length);
          break;
        case "space":
          if (this.atNewLine && source[0] === " ")
            this.indent += source.length;
          break;
        case "explicit-key-ind":
        case "map-value-ind":
        case "seq-item-ind":
          if (this.atNewLine)
            this.indent += source.length;
          break;
        case "doc-mode":
        case "flow-error-end":
          return;
        default:
          this.atNewLine = false;
      }
      this.offset += source.length;
    }
  }
  /** Call at end of input to push out any remaining constructions */
  *end() {
    while (this.stack.length > 0)
      yield* this.pop();
  }
  get sourceToken() {
    const st = {
      type: this.type,
      offset: this.offset,
      indent: this.indent,
      source: this.source
    };
    return st;
  }
  *step() {
    const top = this.peek(1);
    if (this.type === "doc-end" && top?.type !== "doc-end") {
      while (this.stack.length > 0)
        yield* this.pop();
      this.stack.push({
        type: "doc-end",
        offset: this.offset,
        source: this.source
      });
      return;
    }
    if (!top)
      return yield* this.stream();
    switch (top.type) {
      case "document":
        return yield* this.document(top);
      case "alias":
      case "scalar":
      case "single-quoted-scalar":
      case "double-quoted-scalar":
        return yield* this.scalar(top);
      case "block-scalar":
        return yield* this.blockScalar(top);
      case "block-map":
        return yield* this.blockMap(top);
      case "block-seq":
        return yield* this.blockSequence(top);
      case "flow-collection":
        return yield* this.flowCollection(top);
      case "doc-end":
        return yield* this.documentEnd(top);
    }
    yield* this.pop();
  }
  peek(n) {
    return this.stack[this.stack.length - n];
  }
  *pop(error) {
    const token = error ?? this.stack.pop();
    if (!token) {
      const message = "Tried to pop an empty stack";
      yield { type: "error", offset: this.offset, source: "", message };
    } else if (this.stack.length === 0) {
      yield token;
    } else {
      const top = this.peek(1);
      if (token.type === "block-scalar") {
        token.indent = "indent" in top ? top.indent : 0;
      } else if (token.type === "flow-collection" && top.type === "document") {
        token.indent = 0;
      }
      if (token.type === "flow-collection")
        fixFlowSeqItems(token);
      switch (top.type) {
        case "document":
          top.value = token;
          break;
        case "block-scalar":
          top.props.push(token);
          break;
        case "block-map": {
          const it = top.items[top.items.length - 1];
          if (it.value) {
            top.items.push({ start: [], key: token, sep: [] });
            this.onKeyLine = true;
            return;
          } else if (it.sep) {
            it.value = token;
          } else {
            Object.assign(it, { key: token, sep: [] });
            this.onKeyLine = !it.explicitKey;
            return;
          }
          break;
        }
        case "block-seq": {
          const it = top.items[top.items.length - 1];
          if (it.value)
            top.items.push({ start: [], value: token });
          else
            it.value = token;
          break;
        }
        case "flow-collection": {
          const it = top.items[top.items.length - 1];
          if (!it || it.value)
            top.items.push({ start: [], key: token, sep: [] });
          else if (it.sep)
            it.value = token;
          else
            Object.assign(it, { key: token, sep: [] });
          return;
        }
        /* istanbul ignore next should not happen */
        default:
          yield* this.pop();
          yield* this.pop(token);
      }
      if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
        const last = token.items[token.items.length - 1];
        if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent))) {
          if (top.type === "document")
            top.end = last.start;
          else
            top.items.push({ start: last.start });
          token.items.splice(-1, 1);
        }
      }
    }
  }
  *stream() {
    switch (this.type) {
      case "directive-line":
        yield { type: "directive", offset: this.offset, source: this.source };
        return;
      case "byte-order-mark":
      case "space":
      case "comment":
      case "newline":
        yield this.sourceToken;
        return;
      case "doc-mode":
      case "doc-start": {
        const doc = {
          type: "document",
          offset: this.offset,
          start: []
        };
        if (this.type === "doc-start")
          doc.start.push(this.sourceToken);
        this.stack.push(doc);
        return;
      }
    }
    yield {
      type: "error",
      offset: this.offset,
      message: `Unexpected ${this.type} token in YAML stream`,
      source: this.source
    };
  }
  *document(doc) {
    if (doc.value)
      return yield* this.lineEnd(doc);
    switch (this.type) {
      case "doc-start": {
        if (findNonEmptyIndex(doc.start) !== -1) {
          yield* this.pop();
          yield* this.step();
        } else
          doc.start.push(this.sourceToken);
        return;
      }
      case "anchor":
      case "tag":
      case "space":
      case "comment":
      case "newline":
        doc.start.push(this.sourceToken);
        return;
    }
    const bv = this.startBlockValue(doc);
    if (bv)
      this.stack.push(bv);
    else {
      yield {
        type: "error",
        offset: this.offset,
        message: `Unexpected ${this.type} token in YAML document`,
        source: this.source
      };
    }
  }
  *scalar(scalar) {
    if (this.type === "map-value-ind") {
      const prev = getPrevProps(this.peek(2));
      const start = getFirstKeyStartProps(prev);
      let sep;
      if (scalar.end) {
        sep = scalar.end;
        sep.push(this.sourceToken);
        delete scalar.end;
      } else
        sep = [this.sourceToken];
      const map2 = {
        type: "block-map",
        offset: scalar.offset,
        indent: scalar.indent,
        items: [{ start, key: scalar, sep }]
      };
      this.onKeyLine = true;
      this.stack[this.stack.length - 1] = map2;
    } else
      yield* this.lineEnd(scalar);
  }
  *blockScalar(scalar) {
    switch (this.type) {
      case "space":
      case "comment":
      case "newline":
        scalar.props.push(this.sourceToken);
        return;
      case "scalar":
        scalar.source = this.source;
        this.atNewLine = true;
        this.indent = 0;
        if (this.onNewLine) {
          let nl = this.source.indexOf("\n") + 1;
          while (nl !== 0) {
            this.onNewLine(this.offset + nl);
            nl = this.source.indexOf("\n", nl) + 1;
          }
        }
        yield* this.pop();
        break;
      /* istanbul ignore next should not happen */
      default:
        yield* this.pop();
        yield* this.step();
    }
  }
  *blockMap(map2) {
    const it = map2.items[map2.items.length - 1];
    switch (this.type) {
      case "newline":
        this.onKeyLine = false;
        if (it.value) {
          const end = "end" in it.value ? it.value.end : void 0;
          const last = Array.isArray(end) ? end[end.length - 1] : void 0;
          if (last?.type === "comment")
            end?.push(this.sourceToken);
          else
            map2.items.push({ start: [this.sourceToken] });
        } else if (it.sep) {
          it.sep.push(this.sourceToken);
        } else {
          it.start.push(this.sourceToken);
        }
        return;
      case "space":
      case "comment":
        if (it.value) {
          map2.items.push({ start: [this.sourceToken] });
        } else if (it.sep) {
          it.sep.push(this.sourceToken);
        } else {
          if (this.atIndentedComment(it.start, map2.indent)) {
            const prev = map2.items[map2.items.length - 2];
            const end = prev?.value?.end;
            if (Array.isArray(end)) {
              arrayPushArray(end, it.start);
              end.push(this.sourceToken);
              map2.items.pop();
              return;
            }
          }
          it.start.push(this.sourceToken);
        }
        return;
    }
    if (this.indent >= map2.indent) {
      const atMapIndent = !this.onKeyLine && this.indent === map2.indent;
      const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
      let start = [];
      if (atNextItem && it.sep && !it.value) {
        const nl = [];
        for (let i = 0; i < it.sep.length; ++i) {
          const st = it.sep[i];
          switch (st.type) {
            case "newline":
              nl.push(i);
              break;
            case "space":
              break;
            case "comment":
              if (st.indent > map2.indent)
                nl.length = 0;
              break;
            default:
              nl.length = 0;
          }
        }
        if (nl.length >= 2)
          start = it.sep.splice(nl[1]);
      }
      switch (this.type) {
        case "anchor":
        case "tag":
          if (atNextItem || it.value) {
            start.push(this.sourceToken);
            map2.items.push({ start });
            this.onKeyLine = true;
          } else if (it.sep) {
            it.sep.push(this.sourceToken);
          } else {
            it.start.push(this.sourceToken);
          }
          return;
        case "explicit-key-ind":
          if (!it.sep && !it.explicitKey) {
            it.start.push(this.sourceToken);
            it.explicitKey = true;
          } else if (atNextItem || it.value) {
            start.push(this.sourceToken);
            map2.items.push({ start, explicitKey: true });
          } else {
            this.stack.push({
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: [this.sourceToken], explicitKey: true }]
            });
          }
          this.onKeyLine = true;
          return;
        case "map-value-ind":
          if (it.explicitKey) {
            if (!it.sep) {
              if (includesToken(it.start, "newline")) {
                Object.assign(it, { key: null, sep: [this.sourceToken] });
              } else {
                const start2 = getFirstKeyStartProps(it.start);
                this.stack.push({
                  type: "block-map",
                  offset: this.offset,
                  indent: this.indent,
                  items: [{ start: start2, key: null, sep: [this.sourceToken] }]
                });
              }
            } else if (it.value) {
              map2.items.push({ start: [], key: null, sep: [this.sourceToken] });
            } else if (includesToken(it.sep, "map-value-ind")) {
              this.stack.push({
                type: "block-map",
                offset: this.offset,
                indent: this.indent,
                items: [{ start, key: null, sep: [this.sourceToken] }]
              });
            } else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
              const start2 = getFirstKeyStartProps(it.start);
              const key = it.key;
              const sep = it.sep;
              sep.push(this.sourceToken);
              delete it.key;
              delete it.sep;
              this.stack.push({
                type: "block-map",
                offset: this.offset,
                indent: this.indent,
                items: [{ start: start2, key, sep }]
              });
            } else if (start.length > 0) {
              it.sep = it.sep.concat(start, this.sourceToken);
            } else {
              it.sep.push(this.sourceToken);
            }
          } else {
            if (!it.sep) {
              Object.assign(it, { key: null, sep: [this.sourceToken] });
            } else if (it.value || atNextItem) {
              map2.items.push({ start, key: null, sep: [this.sourceToken] });
            } else if (includesToken(it.sep, "map-value-ind")) {
              this.stack.push({
                type: "block-map",
                offset: this.offset,
                indent: this.indent,
                items: [{ start: [], key: null, sep: [this.sourceToken] }]
              });
            } else {
              it.sep.push(this.sourceToken);
            }
          }
          this.onKeyLine = true;
          return;
        case "alias":
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar": {
          const fs5 = this.flowScalar(this.type);
          if (atNextItem || it.value) {
            map2.items.push({ start, key: fs5, sep: [] });
            this.onKeyLine = true;
          } else if (it.sep) {
            this.stack.push(fs5);
          } else {
            Object.assign(it, { key: fs5, sep: [] });
            this.onKeyLine = true;
          }
          return;
        }
        default: {
          const bv = this.startBlockValue(map2);
          if (bv) {
            if (bv.type === "block-seq") {
              if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
                yield* this.pop({
                  type: "error",
                  offset: this.offset,
                  message: "Unexpected block-seq-ind on same line with key",
                  source: this.source
                });
                return;
              }
            } else if (atMapIndent) {
              map2.items.push({ start });
            }
            this.stack.push(bv);
            return;
          }
        }
      }
    }
    yield* this.pop();
    yield* this.step();
  }
  *blockSequence(seq2) {
    const it = seq2.items[seq2.items.length - 1];
    switch (this.type) {
      case "newline":
        if (it.value) {
          const end = "end" in it.value ? it.value.end : void 0;
          const last = Array.isArray(end) ? end[end.length - 1] : void 0;
          if (last?.type === "comment")
            end?.push(this.sourceToken);
          else
            seq2.items.push({ start: [this.sourceToken] });
        } else
          it.start.push(this.sourceToken);
        return;
      case "space":
      case "comment":
        if (it.value)
          seq2.items.push({ start: [this.sourceToken] });
        else {
          if (this.atIndentedComment(it.start, seq2.indent)) {
            const prev = seq2.items[seq2.items.length - 2];
            const end = prev?.value?.end;
            if (Array.isArray(end)) {
              arrayPushArray(end, it.start);
              end.push(this.sourceToken);
              seq2.items.pop();
              return;
            }
          }
          it.start.push(this.sourceToken);
        }
        return;
      case "anchor":
      case "tag":
        if (it.value || this.indent <= seq2.indent)
          break;
        it.start.push(this.sourceToken);
        return;
      case "seq-item-ind":
        if (this.indent !== seq2.indent)
          break;
        if (it.value || includesToken(it.start, "seq-item-ind"))
          seq2.items.push({ start: [this.sourceToken] });
        else
          it.start.push(this.sourceToken);
        return;
    }
    if (this.indent > seq2.indent) {
      const bv = this.startBlockValue(seq2);
      if (bv) {
        this.stack.push(bv);
        return;
      }
    }
    yield* this.pop();
    yield* this.step();
  }
  *flowCollection(fc) {
    const it = fc.items[fc.items.length - 1];
    if (this.type === "flow-error-end") {
      let top;
      do {
        yield* this.pop();
        top = this.peek(1);
      } while (top?.type === "flow-collection");
    } else if (fc.end.length === 0) {
      switch (this.type) {
        case "comma":
        case "explicit-key-ind":
          if (!it || it.sep)
            fc.items.push({ start: [this.sourceToken] });
          else
            it.start.push(this.sourceToken);
          return;
        case "map-value-ind":
          if (!it || it.value)
            fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
          else if (it.sep)
            it.sep.push(this.sourceToken);
          else
            Object.assign(it, { key: null, sep: [this.sourceToken] });
          return;
        case "space":
        case "comment":
        case "newline":
        case "anchor":
        case "tag":
          if (!it || it.value)
            fc.items.push({ start: [this.sourceToken] });
          else if (it.sep)
            it.sep.push(this.sourceToken);
          else
            it.start.push(this.sourceToken);
          return;
        case "alias":
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar": {
          const fs5 = this.flowScalar(this.type);
          if (!it || it.value)
            fc.items.push({ start: [], key: fs5, sep: [] });
          else if (it.sep)
            this.stack.push(fs5);
          else
            Object.assign(it, { key: fs5, sep: [] });
          return;
        }
        case "flow-map-end":
        case "flow-seq-end":
          fc.end.push(this.sourceToken);
          return;
      }
      const bv = this.startBlockValue(fc);
      if (bv)
        this.stack.push(bv);
      else {
        yield* this.pop();
        yield* this.step();
      }
    } else {
      const parent = this.peek(2);
      if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
        yield* this.pop();
        yield* this.step();
      } else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
        const prev = getPrevProps(parent);
        const start = getFirstKeyStartProps(prev);
        fixFlowSeqItems(fc);
        const sep = fc.end.splice(1, fc.end.length);
        sep.push(this.sourceToken);
        const map2 = {
          type: "block-map",
          offset: fc.offset,
          indent: fc.indent,
          items: [{ start, key: fc, sep }]
        };
        this.onKeyLine = true;
        this.stack[this.stack.length - 1] = map2;
      } else {
        yield* this.lineEnd(fc);
      }
    }
  }
  flowScalar(type) {
    if (this.onNewLine) {
      let nl = this.source.indexOf("\n") + 1;
      while (nl !== 0) {
        this.onNewLine(this.offset + nl);
        nl = this.source.indexOf("\n", nl) + 1;
      }
    }
    return {
      type,
      offset: this.offset,
      indent: this.indent,
      source: this.source
    };
  }
  startBlockValue(parent) {
    switch (this.type) {
      case "alias":
      case "scalar":
      case "single-quoted-scalar":
      case "double-quoted-scalar":
        return this.flowScalar(this.type);
      case "block-scalar-header":
        return {
          type: "block-scalar",
          offset: this.offset,
          indent: this.indent,
          props: [this.sourceToken],
          source: ""
        };
      case "flow-map-start":
      case "flow-seq-start":
        return {
          type: "flow-collection",
          offset: this.offset,
          indent: this.indent,
          start: this.sourceToken,
          items: [],
          end: []
        };
      case "seq-item-ind":
        return {
          type: "block-seq",
          offset: this.offset,
          indent: this.indent,
          items: [{ start: [this.sourceToken] }]
        };
      case "explicit-key-ind": {
        this.onKeyLine = true;
        const prev = getPrevProps(parent);
        const start = getFirstKeyStartProps(prev);
        start.push(this.sourceToken);
        return {
          type: "block-map",
          offset: this.offset,
          indent: this.indent,
          items: [{ start, explicitKey: true }]
        };
      }
      case "map-value-ind": {
        this.onKeyLine = true;
        const prev = getPrevProps(parent);
        const start = getFirstKeyStartProps(prev);
        return {
          type: "block-map",
          offset: this.offset,
          indent: this.indent,
          items: [{ start, key: null, sep: [this.sourceToken] }]
        };
      }
    }
    return null;
  }
  atIndentedComment(start, indent) {
    if (this.type !== "comment")
      return false;
    if (this.indent <= indent)
      return false;
    return start.every((st) => st.type === "newline" || st.type === "space");
  }
  *documentEnd(docEnd) {
    if (this.type !== "doc-mode") {
      if (docEnd.end)
        docEnd.end.push(this.sourceToken);
      else
        docEnd.end = [this.sourceToken];
      if (this.type === "newline")
        yield* this.pop();
    }
  }
  *lineEnd(token) {
    switch (this.type) {
      case "comma":
      case "doc-start":
      case "doc-end":
      case "flow-seq-end":
      case "flow-map-end":
      case "map-value-ind":
        yield* this.pop();
        yield* this.step();
        break;
      case "newline":
        this.onKeyLine = false;
      // fallthrough
      case "space":
      case "comment":
      default:
        if (token.end)
          token.end.push(this.sourceToken);
        else
          token.end = [this.sourceToken];
        if (this.type === "newline")
          yield* this.pop();
    }
  }
};

// node_modules/yaml/browser/dist/public-api.js
function parseOptions(options) {
  const prettyErrors = options.prettyErrors !== false;
  const lineCounter = options.lineCounter || prettyErrors && new LineCounter() || null;
  return { lineCounter, prettyErrors };
}
function parseDocument(source, options = {}) {
  const { lineCounter, prettyErrors } = parseOptions(options);
  const parser = new Parser2(lineCounter?.addNewLine);
  const composer = new Composer(options);
  let doc = null;
  for (const _doc of composer.compose(parser.parse(source), true, source.length)) {
    if (!doc)
      doc = _doc;
    else if (doc.options.logLevel !== "silent") {
      doc.errors.push(new YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
      break;
    }
  }
  if (prettyErrors && lineCounter) {
    doc.errors.forEach(prettifyError(source, lineCounter));
    doc.warnings.forEach(prettifyError(source, lineCounter));
  }
  return doc;
}

// src/syntax/encoding.ts
import { isUtf8 } from "node:buffer";
var HIGH_CONTROLS = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
var STRAY_BASE = 56320;
var SNIFFED_BYTES = 8e3;
var UTF8_SEQUENCE_OR_BYTE = /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]|\xf0[\x90-\xbf][\x80-\xbf]|[\xf1-\xf3][\x80-\xbf]{2}|\xf4[\x80-\x8f][\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;
function toBuffer(bytes) {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
function decode(bytes) {
  const buffer = toBuffer(bytes);
  if (buffer[0] === 255 && buffer[1] === 254) return decodeWide(buffer.subarray(2), "utf-16le", true);
  if (buffer[0] === 254 && buffer[1] === 255) return decodeWide(buffer.subarray(2), "utf-16be", true);
  const nul = buffer.indexOf(0);
  if (nul >= 0 && nul < SNIFFED_BYTES) {
    const charset = unmarkedWideCharset(buffer);
    return charset && decodeWide(buffer, charset, false);
  }
  const bom = buffer[0] === 239 && buffer[1] === 187 && buffer[2] === 191;
  const body = bom ? buffer.subarray(3) : buffer;
  if (isUtf8(body)) return { text: body.toString("utf8"), encoding: { charset: "utf-8", bom } };
  return decodeInvalid(body.toString("latin1"), bom);
}
function unmarkedWideCharset(buffer) {
  const length = Math.min(buffer.length, SNIFFED_BYTES);
  const zeros = [0, 0];
  for (let at2 = 0; at2 < length; at2++) if (buffer[at2] === 0) zeros[at2 % 2]++;
  const mostly = (side) => zeros[side] > length * 0.3 && zeros[1 - side] < length * 0.05;
  if (mostly(1)) return "utf-16le";
  return mostly(0) ? "utf-16be" : void 0;
}
function decodeWide(body, charset, bom) {
  if (body.length % 2 === 1) return void 0;
  const text3 = (charset === "utf-16be" ? Buffer.from(body).swap16() : body).toString("utf16le");
  return text3.slice(0, SNIFFED_BYTES).includes("\0") ? void 0 : { text: text3, encoding: { charset, bom } };
}
function decodeInvalid(bytes, bom) {
  let balance = 0;
  const mixed = bytes.replace(UTF8_SEQUENCE_OR_BYTE, (sequence) => {
    balance += sequence.length > 1 ? 1 : -1;
    if (sequence.length > 1) return Buffer.from(sequence, "latin1").toString("utf8");
    return String.fromCharCode(STRAY_BASE + sequence.charCodeAt(0));
  });
  if (bom || balance >= 0) return { text: mixed, encoding: { charset: "mixed", bom } };
  const text3 = bytes.replace(/[\x80-\x9f]/g, (byte) => HIGH_CONTROLS[byte.charCodeAt(0) - 128]);
  return { text: text3, encoding: { charset: "legacy", bom } };
}
function encode(text3, { charset, bom }) {
  const whole = bom ? `\uFEFF${text3}` : text3;
  switch (charset) {
    case "utf-8":
      return Buffer.from(whole);
    case "utf-16le":
      return Buffer.from(whole, "utf16le");
    case "utf-16be":
      return Buffer.from(whole, "utf16le").swap16();
    case "legacy": {
      const toByte = (char) => String.fromCharCode(128 + HIGH_CONTROLS.indexOf(char));
      return Buffer.from(whole.replace(/[\u0100-\uffff]/g, toByte), "latin1");
    }
    case "mixed": {
      const parts = whole.split(/([\udc80-\udcff])/u);
      return Buffer.concat(
        parts.map((part, index) => index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))
      );
    }
  }
}
function unencodable(added, replaced, { text: text3, encoding }) {
  if (encoding.charset !== "legacy")
    return encoding.charset === "utf-8" ? new RegExp("\\p{Surrogate}", "u").exec(added)?.[0] : void 0;
  const doubtful = [...added].filter((char) => char > "\x7F" && !replaced.includes(char));
  const isWestern = doubtful.length > 0 && !/[\x80-\uffff]{4}/.test(text3);
  return doubtful.find((char) => !isWestern || char > "\xFF" && !text3.includes(char));
}

// src/config/yaml.ts
var MAX_ALIASES = 1e4;
var QUOTING_HINT = ' Single-quote a selector that starts with *, !, ", > or @, or that holds " #" or ": ".';
function readYaml(name, bytes) {
  const text3 = decode(bytes)?.text.replace(/\r\n?/g, "\n");
  if (text3 === void 0) throw new UserError(`${name}: This is not a text file.`);
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  try {
    const document = parseDocument(text3, {
      lineCounter,
      prettyErrors: false,
      merge: true,
      logLevel: "silent",
      stringKeys: true
    });
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
      const hint = /DUPLICATE|TAB|INDENT|MULTIPLE_DOCS/.test(fault.code) ? "" : QUOTING_HINT;
      throw new UserError(`${name}:${lineAt(fault.pos[0])}: Bad YAML: ${fault.message.replace(/\.$/, "")}.${hint}`);
    }
    const lineOf = (path) => lineAt(offsetOf(document.contents, path));
    const value = document.toJS({ maxAliasCount: MAX_ALIASES });
    if (text3.includes("*")) JSON.stringify(value);
    return { value, lineOf };
  } catch (error) {
    if (error instanceof UserError) throw error;
    const alias = /Unresolved alias.*: (.*)/.exec(causeOf(error))?.[1];
    if (alias)
      throw new UserError(
        `${name}:${lineAt(text3.indexOf(`*${alias}`))}: Bad YAML: unknown alias *${alias}.${QUOTING_HINT}`
      );
    throw new UserError(`${name}: Bad YAML: ${causeOf(error).split("\n")[0]}.`);
  }
}
function offsetOf(root, path) {
  let [node, offset] = [root, 0];
  for (const part of path) {
    if (isMap2(node)) {
      const pair2 = node.items.find(({ key }) => isScalar(key) && String(key.value) === part);
      if (!pair2 || !isScalar(pair2.key)) break;
      [node, offset] = [pair2.value, pair2.key.range?.[0] ?? offset];
    } else if (isSeq(node) && typeof part === "number") {
      node = node.items[part];
      offset = node?.range?.[0] ?? offset;
    } else break;
  }
  return offset;
}

// src/config/load.ts
var CONFIG_NAMES = [".bracelint.yml", ".bracelint.yaml"];
function readConfig(path, read, options = {}) {
  if (path === void 0) return configOfPacks(["recommended"]);
  const loader = new Loader(options.directory ?? posix4.dirname(path).replace(/^\.$/, ""), read, options.display);
  loader.addFile(posix4.normalize(path), []);
  return loader.finish();
}
function configOfPacks(names2) {
  const loader = new Loader("", () => new Uint8Array());
  for (const name of names2) loader.addPack(name, []);
  return loader.finish();
}
function dialectNamed(dialects, name) {
  const hint = name === "terraform" ? ' Did you mean "hcl"?' : didYouMean(name, dialects.keys());
  return dialects.get(name) ?? `Unknown dialect "${name}".${hint} The dialects are ${[...dialects.keys()].sort().join(", ")}.`;
}
var Loader = class {
  constructor(directory, read, display = (path) => path) {
    this.files = [];
    this.rules = /* @__PURE__ */ new Map();
    this.off = /* @__PURE__ */ new Set();
    this.dialects = new Map(builtInDialects);
    this.assignments = [];
    this.ignored = [];
    this.roots = /* @__PURE__ */ new Map();
    /** A rule may name a dialect that a later file defines, so these run at the end. */
    this.lateChecks = [];
    this.directory = directory;
    this.read = read;
    this.display = display;
  }
  finish() {
    for (const check4 of this.lateChecks) check4();
    const { files, dialects, assignments } = this;
    return {
      files,
      dialects,
      rules: [...this.rules.values()].filter(({ id }) => !this.off.has(id)),
      assigned: (path) => dialects.get(assignments.find(({ matches }) => matches(path))?.name ?? ""),
      ignores: globMatcher(this.ignored, this.directory),
      roots: [...this.roots].map(([deployed, path]) => ({ deployed, path })).sort((a, b) => b.deployed.length - a.deployed.length)
    };
  }
  /** `chain` holds the files that led here, and `reference` the place in the last of them. */
  addFile(path, chain, reference) {
    const name = this.display(path);
    const refuse = (message) => reference ? new ShapeError(reference, message) : new UserError(message);
    if (chain.includes(path))
      throw refuse(`These files extend each other: ${[...chain, path].map(this.display).join(" \u2192 ")}.`);
    if (this.files.includes(path)) return;
    this.files.push(path);
    let bytes;
    try {
      bytes = this.read(path);
    } catch (error) {
      throw refuse(`Cannot read ${name}: ${causeOf(error).replace(/\.$/, "")}.`);
    }
    const { value, lineOf } = readYaml(name, bytes);
    const located = (step) => {
      try {
        step();
      } catch (error) {
        throw error instanceof ShapeError ? new UserError(`${name}:${lineOf(error.path)}: ${error.message}`) : error;
      }
    };
    located(() => {
      const definition = withoutEmptyKeys(value);
      validate(configShape, definition);
      this.add(definition, [...chain, path], (check4) => this.lateChecks.push(() => located(check4)));
    });
  }
  /** `name` is a pack, or `PACK/RULE` for one of its rules. */
  addPack(name, reference) {
    const [packName, ruleName] = name.split("/");
    const pack = packNamed(packName);
    if (!pack) {
      const known = packNames.map((known2) => PACK_PREFIX + known2).join(", ");
      throw new ShapeError(reference, `Unknown pack "${PACK_PREFIX}${packName}". The packs are ${known}.`);
    }
    const rules = pack.rules ?? {};
    if (ruleName !== void 0 && !Object.hasOwn(rules, name)) {
      throw new ShapeError(reference, `The pack has no rule "${name}".${didYouMean(name, Object.keys(rules))}`);
    }
    for (const other of asList(pack.extends)) this.addPack(other.slice(PACK_PREFIX.length), reference);
    for (const id of ruleName === void 0 ? Object.keys(rules) : [name]) {
      if (!this.rules.has(id)) this.rules.set(id, compileRule(id, rules[id], this.directory, true));
    }
  }
  add(definition, chain, later) {
    for (const [index, target] of asList(definition.extends).entries()) {
      const reference = ["extends", index];
      if (target.startsWith(PACK_PREFIX)) this.addPack(target.slice(PACK_PREFIX.length), reference);
      else if (/^(?:\/|[\w+.-]+:)/.test(target))
        throw new ShapeError(reference, `"${target}" is neither a pack nor a relative path.`);
      else this.addFile(posix4.join(chain[chain.length - 1], "..", target.replaceAll("\\", "/")), chain, reference);
    }
    this.assignments.unshift(
      ...Object.entries(definition.dialects ?? {}).map(([name, value]) => {
        const isDefinition = typeof value === "object" && !Array.isArray(value);
        if (isDefinition) this.addDialect(name, value);
        else later(() => this.dialect(name, ["dialects", name]));
        return { name, matches: globMatcher(asList(isDefinition ? value.files : value), this.directory) };
      })
    );
    this.ignored.push(...asList(definition.ignore));
    for (const [deployed, path] of Object.entries(definition.roots ?? {})) {
      this.roots.set(deployed.replace(/\/+$/, ""), posix4.join(this.directory, path, "."));
    }
    for (const [id, value] of Object.entries(definition.rules ?? {})) {
      this.addRule(id, value);
      for (const name of typeof value === "string" ? [] : asList(value.dialect))
        later(() => this.dialect(name, ["rules", id, "dialect"]));
    }
  }
  dialect(name, path) {
    const dialect2 = dialectNamed(this.dialects, name);
    if (typeof dialect2 === "string") throw new ShapeError(path, dialect2);
    return dialect2;
  }
  addDialect(name, definition) {
    if (builtInDialects.has(name)) {
      throw new ShapeError(
        ["dialects", name],
        `"${name}" is built in. Give it a list of globs, or choose another name.`
      );
    }
    const base = this.dialect(definition.extends ?? "generic", ["dialects", name, "extends"]);
    this.dialects.set(name, defineDialect(name, base, definition));
  }
  addRule(id, value) {
    const path = ["rules", id];
    if (id === "syntax")
      throw new ShapeError(path, '"syntax" is the rule for files that do not parse, and cannot be changed.');
    if ((typeof value === "string" ? value : value.severity) === "off") this.off.add(id);
    else this.off.delete(id);
    if (typeof value === "string") {
      const rule = this.rules.get(id);
      if (!rule) throw new ShapeError(path, `There is no inherited rule "${id}".${didYouMean(id, this.rules.keys())}`);
      if (value !== "off") rule.severity = value;
      return;
    }
    try {
      this.rules.set(id, compileRule(id, value, this.directory));
    } catch (error) {
      throw error instanceof ShapeError ? new ShapeError([...path, ...error.path], error.message) : error;
    }
  }
};
function withoutEmptyKeys(value) {
  if (typeof value !== "object" || Array.isArray(value)) return value;
  const known = (key) => key in configShape.keys;
  return Object.fromEntries(Object.entries(value ?? {}).filter(([key, item]) => item !== null || !known(key)));
}

// src/files/locate.ts
function relativePath(from, to, system = nodePath) {
  return system.relative(from, to).split(system.sep).join("/");
}
function findUp(start, names2, stop) {
  for (let directory = start; ; directory = nodePath.dirname(directory)) {
    const found = names2.map((name) => nodePath.join(directory, name)).find((path) => fs.existsSync(path));
    if (found || directory === stop || directory === nodePath.dirname(directory)) return found;
  }
}
function locate(directory) {
  const dotGit = findUp(directory, [".git"]);
  const repository = dotGit && nodePath.dirname(dotGit);
  const config = findUp(directory, CONFIG_NAMES, repository);
  return {
    root: repository ?? (config ? nodePath.dirname(config) : directory),
    inGit: repository !== void 0,
    config
  };
}
function realLocation(path) {
  const absolute = nodePath.resolve(path);
  try {
    return nodePath.join(fs.realpathSync.native(nodePath.dirname(absolute)), nodePath.basename(absolute));
  } catch {
    return absolute;
  }
}

// src/files/write.ts
var TEMPORARY_ENDING = ".bracelint-tmp";

// src/files/working-tree.ts
var NEVER_ENTERED = /* @__PURE__ */ new Set([".git", ".hg", ".svn", "node_modules", ".terraform"]);
var MAX_NEIGHBOURS = 2e4;
var FEW_FILES = 200;
var SHARED_BYTES = 1 << 20;
var WorkingTree = class {
  /** `only` says that just these files are wanted, so that others matter only if they could be config. */
  constructor({ root, inGit }, only3) {
    /** Directories that could not be listed. */
    this.failures = [];
    this.listings = /* @__PURE__ */ new Map();
    this.links = /* @__PURE__ */ new Set();
    this.nested = [];
    this.spare = Buffer.alloc(0);
    this.root = root;
    const few = inGit && only3 ? this.walk("", FEW_FILES) : void 0;
    const isAll = few?.complete && few.files.every((path) => only3?.has(path) || isForeign(path));
    this.tracked = isAll ? few?.files : inGit ? this.askGit() : void 0;
    this.paths = new Set(this.tracked ?? this.walk("", MAX_NEIGHBOURS).files);
  }
  absolute(path) {
    return `${this.root}/${path}`;
  }
  list() {
    return [...this.paths];
  }
  read(path) {
    return fs2.readFileSync(this.absolute(path));
  }
  /** Nearly every file fits in what is left of a shared buffer, and is then read without asking for its size. */
  readWithin(path, limit) {
    if (this.spare.length < SHARED_BYTES / 8) this.spare = Buffer.allocUnsafeSlow(SHARED_BYTES);
    const { spare } = this;
    const descriptor = fs2.openSync(this.absolute(path), "r");
    try {
      let length = 0;
      for (let got = 1; got > 0 && length < spare.length; length += got)
        got = fs2.readSync(descriptor, spare, length, spare.length - length, length);
      if (length === spare.length)
        return fs2.fstatSync(descriptor).size > limit ? void 0 : fs2.readFileSync(descriptor);
      this.spare = spare.subarray(length);
      return spare.subarray(0, length);
    } finally {
      fs2.closeSync(descriptor);
    }
  }
  size(path) {
    return fs2.statSync(this.absolute(path)).size;
  }
  link(path) {
    if (!this.links.has(path)) return void 0;
    const target = fs2.readlinkSync(this.absolute(path));
    if (!nodePath2.isAbsolute(target)) return target.split(nodePath2.sep).join("/");
    return relativePath(this.absolute(directoryOf2(path)), realLocation(target));
  }
  submodules() {
    return this.nested;
  }
  readsOutside(path) {
    try {
      return fs2.statSync(this.absolute(path)).isFile();
    } catch {
      return false;
    }
  }
  /** Adds a file that was named, although git may ignore it, and the file that it leads to if it is a link. */
  add(path) {
    this.paths.add(path);
    if (!this.isFile(path) || !this.links.has(path) || !this.readsOutside(path)) return;
    const target = relativePath(this.root, fs2.realpathSync.native(this.absolute(path)));
    if (!isOutside(target)) this.paths.add(target);
  }
  /** The files in and below a directory. One of which git knows nothing, such as a submodule, is searched by hand. */
  below(directory) {
    const known = directory === "" ? this.tracked : this.tracked?.filter((path) => path.startsWith(`${directory}/`));
    const found = known && (known.length > 0 || directory === "") ? known : this.walk(directory).files;
    for (const path of found) this.paths.add(path);
    return found;
  }
  askGit() {
    try {
      const listed2 = gitFields(this.root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
      const kinds = groupBy(listed2, (path) => this.isFile(path));
      this.nested = (kinds.get(false) ?? []).map((path) => path.replace(/\/$/, "")).filter((path) => this.entryOf(path)?.isDirectory());
      return kinds.get(true) ?? [];
    } catch {
      return void 0;
    }
  }
  /** Git also lists files that have been deleted, and submodules. */
  isFile(path) {
    const entry = this.entryOf(path);
    if (entry?.isSymbolicLink()) this.links.add(path);
    return entry !== void 0 && (entry.isFile() || entry.isSymbolicLink()) && !path.endsWith(TEMPORARY_ENDING);
  }
  entryOf(path) {
    const name = path.slice(path.lastIndexOf("/") + 1);
    const listing = this.listing(directoryOf2(path));
    return listing.get(name) ?? listing.get(name.normalize("NFD"));
  }
  listing(directory) {
    return cached(this.listings, directory, () => {
      try {
        return new Map(
          fs2.readdirSync(this.absolute(directory), { withFileTypes: true }).map((entry) => [entry.name, entry])
        );
      } catch (error) {
        const gone = /^(?:ENOENT|ENOTDIR)$/.test(error.code ?? "");
        if (!gone) this.failures.push({ file: directory || ".", message: `not checked, because ${causeOf(error)}` });
        return /* @__PURE__ */ new Map();
      }
    });
  }
  walk(top, limit = Number.POSITIVE_INFINITY) {
    const files = [];
    const directories = [top];
    for (const directory of directories) {
      if (files.length + directories.length > limit) return { files, complete: false };
      for (const [name, entry] of this.listing(directory)) {
        const path = joinPath(directory, name);
        if (entry.isDirectory() && !NEVER_ENTERED.has(name)) directories.push(path);
        else if (this.isFile(path)) files.push(path);
      }
    }
    return { files: files.sort(), complete: true };
  }
};

// src/fix/requote.ts
var MARKER2 = /\$\{[^{}]*\}|\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|\{[\w.$]+\}/g;
function openQuote(text3) {
  return /["']/.exec(text3.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, ""))?.[0];
}
function requoter(doc, node) {
  const expressions = node.words.filter(
    (word, index) => node.computed & wordBit(index) && !doc.slice(node).includes(`"${word}"`)
  );
  const isExpression = (value) => value !== "" && expressions.some((word) => word.includes(value));
  const escaped = (value, quote4) => value.replace(/\\.|["']/gs, (char) => char === quote4 ? `\\${char}` : char);
  const needsQuotes = (value) => !isExpression(value) && /[\s;{}"]|^[#']/.test(value.replace(MARKER2, "x"));
  const asWord2 = (value) => needsQuotes(value) || value === "" ? `"${escaped(value, '"')}"` : value;
  return (name, value, before, after) => {
    if (name === "match") return value;
    const quote4 = openQuote(before);
    if (quote4) return isExpression(value) || /[$%]\{|\{\{|<%/.test(value) ? value : escaped(value, quote4);
    if (name === "args") return node.words.slice(1).map(asWord2).join(" ");
    if (!needsQuotes(value)) return value;
    return /(?:^|[\s=>[(,])$/.test(before) && /^(?:$|[\s;{\]),])/.test(after) ? asWord2(value) : void 0;
  };
}

// src/select/template.ts
var FIELD = /<([A-Za-z_$][\w$]*(?:-[A-Za-z]\w*)*)(?:([+-])(\d+))?>/g;
function render(template, captures, builtIns, quote4) {
  if (!template.includes("<")) return { text: template };
  let fault;
  const text3 = template.replace(FIELD, (field, name, sign, amount, at2) => {
    if (!Object.hasOwn(captures, name) && !Object.hasOwn(builtIns, name)) return field;
    const value = Object.hasOwn(captures, name) ? captures[name] : builtIns[name]();
    if (!sign) {
      const written = quote4 ? quote4(name, value, template.slice(0, at2), template.slice(at2 + field.length)) : value;
      if (written === void 0)
        fault = `${field} is "${value}", which needs quotes that cannot go in the middle of a word.`;
      return written ?? field;
    }
    if (/^[+-]?\d+$/.test(value)) return String(BigInt(value) + BigInt(`${sign}${amount}`));
    fault = `${field} needs an integer, and found "${value}".`;
    return field;
  });
  return { text: text3, fault };
}

// src/lint/hit.ts
var EXCERPT_LENGTH = 240;
var Hit = class {
  constructor(rule, rank, report, circumstances) {
    /** The places in which it holds for certain. */
    this.places = [];
    /** What was captured in each of them. */
    this.bindings = [];
    /** It holds in some of the places that include its file, and not in others. */
    this.partial = false;
    this.rule = rule;
    this.rank = rank;
    this.report = report;
    this.circumstances = circumstances;
  }
  /** The path that it is reported under. */
  get file() {
    return this.circumstances.name;
  }
  get decided() {
    return this.report.truth === Truth.Yes;
  }
  get early() {
    return this.rule.enforceFrom !== void 0 && this.circumstances.today < this.rule.enforceFrom;
  }
  get fixable() {
    return this.report.plan !== void 0 && this.decided && !this.early;
  }
  /** The same for a finding that has only moved. */
  get identity() {
    const { node, subject, detail = "" } = this.report;
    const parts = [
      this.rule.id,
      this.decided ? "" : "?",
      detail,
      subject?.replace(/\s+/g, " ") ?? "",
      node.words.join("")
    ];
    for (let block = node.parent; block?.parent; block = block.parent) parts.push(block.words.join(""));
    return parts.join("");
  }
  get builtIns() {
    const { doc, node, start, inner } = this.report;
    return {
      match: () => doc.slice(inner ?? this.report),
      args: () => node.words.slice(1).join(" "),
      file: this.circumstances.shown,
      line: () => String(doc.lines.lineOf(start))
    };
  }
  plan() {
    this.planned ??= this.report.plan?.(this.places, (template) => this.fill(template));
    return this.planned ?? "The rule has no fix.";
  }
  fill(template) {
    const { node, doc, subject, captures } = this.report;
    const quote4 = subject === void 0 ? requoter(doc, node) : void 0;
    const fillWith = (bound) => template.split(/\r\n?|\n/).map((line) => render(line, bound, this.builtIns, quote4));
    const lines = fillWith(captures);
    const differs = (bound) => bound !== captures && fillWith(bound).some(({ text: text3 }, index) => text3 !== lines[index].text);
    if (this.bindings.some(differs))
      return { fault: "This text is shared, and each place that uses it would need a different fix." };
    const fault = lines.find((line) => line.fault)?.fault;
    return fault ? { fault } : lines.map(({ text: text3 }) => text3);
  }
  severity() {
    if (!this.decided) return "notice";
    return this.early && this.rule.severity === "error" ? "warning" : this.rule.severity;
  }
  message(listing) {
    const { rule, report } = this;
    if (rule.secret && rule.message === void 0) return "Unexpected secret.";
    const own = rule.message === void 0 || report.ownMessage;
    const message = own ? report.describe() : render(rule.message ?? "", report.captures, this.builtIns).text;
    if (listing) return message;
    if (!this.decided) return `${message} (Undecided: it depends on a value or a file that is not known here.)`;
    return this.early ? `${message} (Enforced from ${rule.enforceFrom}.)` : message;
  }
  toFinding(heldBack, listing = false) {
    const { doc, node, captures, ownMessage } = this.report;
    const finding = locate2(doc.text, doc.lines, this.report, this.circumstances.name);
    finding.rule = this.rule.id;
    finding.severity = this.severity();
    finding.message = detach(this.message(listing));
    finding.fixable = this.fixable && heldBack === void 0;
    finding.identity = detach(this.identity);
    if (heldBack !== void 0) finding.heldBack = heldBack;
    if (this.rule.secret) finding.excerpt = "";
    if (this.rule.url) finding.url = this.rule.url;
    if (listing && !ownMessage)
      finding.match = { text: this.builtIns.match(), name: node.name, args: node.words.slice(1), captures };
    return finding;
  }
};
function detach(text3) {
  return ` ${text3}`.slice(1);
}
function locate2(text3, lines, { start, end }, file2) {
  const [from, to] = [lines.pointOf(start), lines.pointOf(end)];
  const skipped = from.column > EXCERPT_LENGTH / 2 ? from.column - EXCERPT_LENGTH / 4 : 0;
  const excerptStart = lines.startOf(from.line) + skipped;
  return {
    rule: "syntax",
    severity: "error",
    message: "",
    file: file2,
    line: from.line,
    column: from.column,
    endLine: to.line,
    endColumn: to.column,
    fixable: false,
    identity: "syntax",
    excerpt: detach(text3.slice(excerptStart, Math.min(lines.endOf(from.line), excerptStart + EXCERPT_LENGTH))),
    excerptColumn: skipped + 1
  };
}
function syntaxFinding(error, text3, file2) {
  return { ...locate2(text3, new Lines(text3), error, file2), message: detach(error.message) };
}

// src/fix/history.ts
function compose(earlier, later, result) {
  const growth = (edit) => edit.text.length - (edit.end - edit.start);
  const pieces = [
    ...new EditMap(earlier).results.map(({ start, end, edit }) => ({
      start,
      end,
      edit,
      first: growth(edit),
      second: 0
    })),
    ...later.map((edit) => ({ start: edit.start, end: edit.end, edit, first: 0, second: growth(edit) }))
  ].sort((a, b) => a.start - b.start || a.end - b.end);
  const composed = [];
  let [first, second] = [0, 0];
  for (let index = 0; index < pieces.length; ) {
    const { start } = pieces[index];
    const [oldStart, newStart] = [start - first, start + second];
    const traces = [];
    let end = start;
    for (; index < pieces.length && pieces[index].start <= end; index++) {
      const piece = pieces[index];
      end = Math.max(end, piece.end);
      first += piece.first;
      second += piece.second;
      traces.push(piece.edit.traces);
    }
    composed.push({
      start: oldStart,
      end: end - first,
      text: result.slice(newStart, end + second),
      traces: traces.flat()
    });
  }
  return composed;
}

// src/fix/template-hazards.ts
function markersOf(doc) {
  return doc.remember(
    markersOf,
    () => [...doc.parsed.markers ?? []].map(([start, { end, kind: kind2 }]) => ({ start, end, kind: kind2 }))
  );
}
function assignedBy(doc, marker) {
  return /^\W+(?:set\s+)?([$@]?\w+)\s*(?::|\|\|)?=(?![=~])/.exec(doc.slice(marker))?.[1];
}
function mentionsIn(doc) {
  const mentions = /* @__PURE__ */ new Map();
  for (const marker of markersOf(doc))
    for (const name of doc.slice(marker).match(/[$@]?\w+/g) ?? []) addTo(mentions, name, marker);
  return mentions;
}
function lostAssignment(doc, { start, end }) {
  for (const tag2 of touching(markersOf(doc), start + 1, end - 1)) {
    const name = tag2.kind === "tag" ? assignedBy(doc, tag2) : void 0;
    if (name === void 0) continue;
    const mentions = doc.remember(mentionsIn, () => mentionsIn(doc)).get(name) ?? [];
    const next = mentions[lastAtOrBefore(mentions.length, (index) => mentions[index].start, end - 1) + 1];
    if (next && assignedBy(doc, next) !== name)
      return `It sets the template variable \`${name}\`, which line ${doc.lines.lineOf(next.start)} uses.`;
  }
  return void 0;
}
function sharesPunctuation(doc, node) {
  const { semicolon, commas } = doc.dialect;
  const { tags } = doc.parsed;
  const next = skipSpace(doc.text, node.end);
  const isOpen = node.type === "statement" && !node.has(Flag.Terminated | Flag.Supplies) && (semicolon === "strict" || semicolon === "required");
  if (isOpen) return !tags.balancedIn(next, next + 1);
  const before = commas === "required" && !wordSibling(node, 1) ? wordSibling(node, -1) : void 0;
  return before !== void 0 && !tags.within(before.end, node.start).next().done;
}
function templateHazard(fix) {
  const { doc, gone } = fix;
  if (sharesPunctuation(doc, gone[gone.length - 1]))
    return "Its `;` or `,` is on the other side of a template's control tag.";
  return lostAssignment(doc, fix);
}
function joinedComments(doc) {
  const { comments, markers } = doc.parsed;
  if (!markers) return 0;
  const isJoined = ({ start, end }) => !markers.has(start) && matchEnd(/\s*[\r\n]\s*\{[{%#]-/y, doc.text, end) >= 0;
  return [...comments.within()].filter(isJoined).length;
}

// src/fix/hazards.ts
var CUTS_TEMPLATE = "It would cut a template's control structure in half.";
function hazardOf(fix) {
  const { doc, start, end } = fix;
  if (fix.gone.some((node) => node.has(Flag.SharedBrace))) {
    return "Its closing brace also closes a block in another branch of a conditional.";
  }
  if (!doc.parsed.tags.balancedIn(start, end) || cutsMarker(doc, fix)) return CUTS_TEMPLATE;
  if (fix.gone.length === 0 && inDoubtfulCode(doc, fix)) {
    return "A device and stock Tcl count the braces of this iRule differently, so it is left as it is.";
  }
  if (fix.gone.length === 0) return void 0;
  return orphanedComment(doc, fix) ?? (doc.template && fix.removes ? templateHazard(fix) : void 0);
}
function inDoubtfulCode(doc, range) {
  const node = nodeAround(doc.root, range.start, range.end);
  const reachesBody = node.type === "block" && range.end > node.open && node.children[0]?.has(Flag.Doubtful);
  return node.has(Flag.Doubtful) || reachesBody === true;
}
function cutsMarker(doc, { start, end }) {
  const isInside = (offset, marker) => offset > marker.start && offset < marker.end;
  return touching(markersOf(doc), start, end).some((marker) => isInside(start, marker) !== isInside(end, marker));
}
function orphanedComment(doc, { start, end }) {
  const dropped = (what, offset) => `It would drop ${what} on line ${doc.lines.lineOf(offset)}, which reaches beyond it.`;
  let open;
  for (const comment of doc.parsed.comments.within(start, end)) {
    const kind2 = suppressionOf(doc, comment)?.kind;
    if (kind2 === "enable" && !open) return dropped("the `bracelint-enable`", comment.start);
    if (kind2 === "disable" || kind2 === "enable") open = kind2 === "disable" ? comment : void 0;
  }
  if (open) return dropped("the `bracelint-disable`", open.start);
  const holds = (marker) => marker.start >= start && marker.start < end;
  const isCut = (marker) => holds(marker) && !holds(regionsOf(doc).partners.get(marker) ?? marker);
  const cut = touching(regionMarkersOf(doc), start, end).find(isCut);
  return cut && dropped("the region marker", cut.start);
}
function continuesChain(doc, node) {
  const name = doc.dialect.ignoreCase ? node?.name.toLowerCase() : node?.name;
  return name !== void 0 && !node?.has(Flag.Assigned) && doc.dialect.chains?.includes(name) === true;
}
function stayingBranchAfter(doc, node, isGone) {
  if (!doc.dialect.chains) return void 0;
  for (const next of siblingsOf(node, 1)) {
    if (!next.hasWords) continue;
    if (!continuesChain(doc, next)) return void 0;
    if (!isGone(next)) return next;
  }
  return void 0;
}
function orphanedBranch({ doc, gone, adds }, isGone) {
  const head = gone.findLast((node) => !continuesChain(doc, node));
  const last = adds.at(-1);
  const keepsChain = last && (last.name === head?.name || continuesChain(doc, last));
  const breaksChain2 = head ? !keepsChain : last && !keepsChain;
  const orphan = breaksChain2 && gone.length > 0 && stayingBranchAfter(doc, gone[gone.length - 1], isGone);
  return orphan ? `It would orphan the \`${orphan.name}\` on line ${doc.lines.lineOf(orphan.start)}.` : void 0;
}

// src/lint/suppress.ts
function names({ ids }, id) {
  return ids.length === 0 || ids.includes(id);
}
var Suppressions = class {
  constructor(doc, comments) {
    this.byLine = /* @__PURE__ */ new Map();
    this.switches = [];
    this.switchesByRule = /* @__PURE__ */ new Map();
    for (const comment of comments) {
      const line = doc.lines.lineOf(comment.start);
      if (comment.kind === "disable-line") addTo(this.byLine, line, comment);
      else if (comment.kind === "disable-next-line") addTo(this.byLine, doc.lines.lineOf(comment.end) + 1, comment);
      else this.switches.push({ line, comment });
    }
  }
  covers(id, line) {
    if (this.byLine.get(line)?.some((comment) => names(comment, id))) return true;
    const switches = cached(this.switchesByRule, id, () => this.switches.filter(({ comment }) => names(comment, id)));
    return switches[lastAtOrBefore(switches.length, (index) => switches[index].line, line)]?.comment.kind === "disable";
  }
};
function isSuppressed(doc, id, offset) {
  const suppressions = doc.remember(Suppressions, () => {
    const comments = suppressionsOf(doc);
    return comments.length > 0 ? new Suppressions(doc, comments) : void 0;
  });
  return suppressions?.covers(id, doc.lines.lineOf(offset)) ?? false;
}

// src/lint/source.ts
function readWithin(source, path, limit) {
  if (source.readWithin) return source.readWithin(path, limit);
  return source.size(path) > limit ? void 0 : source.read(path);
}
function memorySource(files, beneath) {
  const held = /* @__PURE__ */ new Map();
  for (const [path, value] of Object.entries(files)) {
    held.set(path, typeof value === "string" ? Buffer.from(value) : value);
  }
  const read = (path) => {
    const bytes = held.get(path) ?? beneath?.read(path);
    if (!bytes) throw new Error("no such file or directory");
    return bytes;
  };
  return {
    list: () => [.../* @__PURE__ */ new Set([...held.keys(), ...beneath?.list() ?? []])],
    read,
    size: (path) => beneath && !held.has(path) ? beneath.size(path) : read(path).length,
    submodules: () => beneath?.submodules?.() ?? [],
    link: (path) => held.has(path) ? void 0 : beneath?.link(path)
  };
}

// src/lint/targets.ts
function findTargets(options, tree) {
  const targets = /* @__PURE__ */ new Map();
  const skipped = [];
  for (const name of new Set(options.paths ?? tree.paths)) {
    const real = tree.follow(name);
    const outside = real !== void 0 && isOutside(real) && (real === name || options.source.readsOutside?.(name) === true);
    const path = outside ? name : real;
    if (path === void 0 || !tree.has(path) || options.config.ignores(name)) {
      skipped.push(name);
      continue;
    }
    const target = targets.get(path) ?? { name, names: [path], outside };
    if (name === path) target.name = path;
    else target.names.push(name);
    targets.set(path, target);
  }
  return { targets, skipped };
}
function admits(rule, { names: names2 }) {
  return (!rule.selects || names2.some(rule.selects)) && !(rule.ignores && names2.some(rule.ignores));
}
function suits(rule, dialect2, chosen) {
  if (rule.dialects) return rule.dialects.includes(dialect2.name);
  return rule.selects !== void 0 || !dialect2.optIn || chosen;
}

// src/lint/workspace.ts
var MAX_FILE_BYTES = 256 << 20;
var TOO_LARGE = `it is larger than ${MAX_FILE_BYTES >> 20} MB`;
var Broken = class {
  constructor(path, cause) {
    this.path = path;
    this.refusal = typeof cause === "string" ? cause : void 0;
    this.error = cause instanceof ParseError ? cause : void 0;
  }
};
var Workspace = class {
  constructor(options) {
    /** How much text is being kept in memory. */
    this.held = 0;
    this.named = /* @__PURE__ */ new Map();
    this.sniffed = /* @__PURE__ */ new Map();
    this.loaded = /* @__PURE__ */ new Map();
    this.documents = /* @__PURE__ */ new Map();
    this.options = options;
    this.config = options.config;
    const forced = options.dialect === void 0 ? void 0 : dialectNamed(this.config.dialects, options.dialect);
    if (typeof forced === "string") throw new UserError(forced);
    this.forced = forced;
    this.tree = new FileTree(options.source);
    ({ targets: this.targets, skipped: this.skipped } = findTargets(options, this.tree));
  }
  get paths() {
    return this.tree.paths;
  }
  display(path) {
    return this.options.display?.(path) ?? path;
  }
  /** Lets go of texts and trees. They are read again if they are needed again. */
  release() {
    this.loaded = /* @__PURE__ */ new Map();
    this.documents = /* @__PURE__ */ new Map();
    this.held = 0;
  }
  load(path) {
    return cached(this.loaded, path, () => {
      const file2 = this.read(path);
      if (!(file2 instanceof Broken)) this.held += file2.text.length;
      return file2;
    });
  }
  /** A file's text, which is not kept. */
  text(path) {
    const file2 = this.loaded.get(path) ?? this.read(path);
    return file2 instanceof Broken ? void 0 : file2.text;
  }
  read(path) {
    const { source } = this.options;
    try {
      const bytes = readWithin(source, path, MAX_FILE_BYTES);
      if (!bytes) return new Broken(path, TOO_LARGE);
      const decoded = decode(bytes);
      if (decoded) return { text: decoded.text, encoding: decoded.encoding, bytes };
      const isMarkedText = bytes[0] + bytes[1] === 255 + 254 && this.declared(path) !== void 0;
      return new Broken(path, isMarkedText ? "it has a byte-order mark, but is not valid UTF-16" : void 0);
    } catch (error) {
      return new Broken(path, causeOf(error));
    }
  }
  namesOf(path) {
    return this.targets.get(path)?.names ?? [path];
  }
  /** The dialect that the user chose for a file. */
  assigned(path) {
    if (this.forced && this.targets.has(path)) return this.forced;
    return firstOf(this.namesOf(path), this.config.assigned);
  }
  /** The dialect that can be told without reading the file. */
  declared(path) {
    return cached(this.named, path, () => this.assigned(path) ?? firstOf(this.namesOf(path), dialectByName));
  }
  /** A file's dialect, going by the file alone. Give its `text` if that is at hand. */
  identify(path, text3) {
    return this.declared(path) ?? cached(this.sniffed, path, () => {
      const content = this.mayBeConfig(path) ? text3 ?? this.text(path) : void 0;
      return content === void 0 ? void 0 : firstOf(this.namesOf(path), (name) => dialectByContent(name, content));
    });
  }
  /** Whether a file could be config of any dialect, for all that can be told, because it cannot be read. */
  isSealed(path) {
    if (this.identify(path) || !looksLikeConfig(path) || !this.mayBeConfig(path)) return false;
    const file2 = this.loaded.get(path) ?? this.read(path);
    return file2 instanceof Broken && file2.refusal !== void 0 && file2.refusal !== TOO_LARGE;
  }
  mayBeConfig(path) {
    return !this.namesOf(path).every(isForeign);
  }
  /** How to read a file that nothing identifies, if a rule's `files` selects it. */
  fallbackDialect(target) {
    const rules = this.config.rules.filter(
      (rule) => (rule.selects || rule.reaches?.(target.name)) && admits(rule, target)
    );
    return [generic, text].find((dialect2) => rules.some((rule) => suits(rule, dialect2, true)));
  }
  /** Whether a rule applies to a file when it is read as `dialect`. */
  covers(rule, path, dialect2) {
    const target = this.targets.get(path);
    if (!target) return false;
    const chosen = dialect2.optIn === true && (rule.reaches?.(target.name) === true || this.assigned(path) !== void 0);
    return suits(rule, dialect2, chosen) && admits(rule, target);
  }
  document(path, dialect2) {
    const versions = cached(this.documents, path, () => /* @__PURE__ */ new Map());
    return cached(versions, dialect2, () => {
      const file2 = this.load(path);
      return file2 instanceof Broken ? file2 : this.parse(path, file2.text, dialect2);
    });
  }
  parse(path, text3, dialect2) {
    const { tolerate } = this.options;
    const readings2 = [() => readDocument(path, text3, dialect2)];
    if (tolerate) readings2.push(() => readDocument(path, text3, dialect2, scan));
    if (tolerate === "quotes") readings2.push(() => new Document(path, text3, text));
    let fault;
    for (const reading2 of readings2) {
      try {
        return reading2();
      } catch (error) {
        if (error instanceof LimitError) return new Broken(path, error.message);
        if (!(error instanceof ParseError)) throw error;
        fault = error;
      }
    }
    return new Broken(path, fault);
  }
};
function firstOf(names2, find) {
  for (const name of names2) {
    const found = find(name);
    if (found) return found;
  }
  return void 0;
}

// src/settle/candidates.ts
function candidatesIn(state, vetoOf) {
  const candidates2 = { hits: /* @__PURE__ */ new Map(), held: /* @__PURE__ */ new Map() };
  for (const hit of state.hits) {
    if (!hit.fixable) continue;
    const plan = vetoOf(hit) ?? vetted(hit, state);
    if (typeof plan === "string") candidates2.held.set(hit, plan);
    else candidates2.hits.set(plan, hit);
  }
  holdLoneWishes(candidates2, state.snapshot.workspace);
  return candidates2;
}
function vetted(hit, state) {
  if (hit.partial) return "This text is shared, and the finding does not hold everywhere that it is used.";
  const fix = hit.plan();
  if (typeof fix === "string") return fix;
  return unwritable(fix, state.snapshot.workspace) ?? hazardOf(fix) ?? suppressedInside(fix, hit, state) ?? fix;
}
function unwritable(fix, workspace) {
  const { doc, edits } = fix;
  if (workspace.targets.get(doc.path)?.outside) return "The file is outside the repository.";
  const lock = workspace.options.locked?.(doc.path);
  const file2 = workspace.load(doc.path);
  if (lock || !edits || file2 instanceof Broken) return lock;
  const char = unencodable(edits.map(({ text: text3 }) => text3).join(""), doc.slice(fix), file2);
  return char && `The file's encoding cannot hold "${char}".`;
}
function suppressedInside({ doc, start, end, gone }, { rule }, state) {
  if (gone.length > 0 && isSuppressed(doc, rule.id, start)) return "The rule is suppressed where it would change.";
  const suppressed = state.suppressed.get(doc) ?? [];
  const first = lastAtOrBefore(suppressed.length, (at2) => suppressed[at2].report.start, start) + 1;
  for (let index = first; index < suppressed.length && suppressed[index].report.start < end; index++) {
    if (suppressed[index].rule !== rule) continue;
    const line = doc.lines.lineOf(suppressed[index].report.start);
    return `It would take with it a finding that is suppressed, on line ${line}.`;
  }
  return void 0;
}
function holdLoneWishes({ hits, held }, workspace) {
  const wishes = [...hits].filter(([fix]) => fix.users !== void 0);
  for (const same of groupBy(wishes, ([{ doc, edits }]) => JSON.stringify([doc.path, edits])).values()) {
    const [[{ doc, users = 0 }]] = same;
    const placesByBlock = new Map(same.map(([, { report, places }]) => [report.node, places.length]));
    if ([...placesByBlock.values()].reduce((sum, count) => sum + count) >= users) continue;
    const reason = `The setting is in ${workspace.display(doc.path)}, which is shared with others or is not being fixed.`;
    for (const [, hit] of same) held.set(hit, reason);
  }
}

// src/settle/covers.ts
function* route(spot) {
  yield [spot.visit.doc, spot.offset];
  for (let { via } = spot.visit; via; via = via.visit.via) yield [via.visit.doc, via.node.start];
}
function coversOf(spot, ranges) {
  const found = [];
  for (const [doc, offset] of route(spot)) {
    const range = rangeAround(ranges.get(doc) ?? [], offset);
    if (range) found.push(range);
  }
  return found;
}
function extentAt(doc, offset) {
  const node = nodeAround(doc.root, offset, offset + 1);
  if (node.type === "statement") return node;
  if (node.type === "block" && offset <= node.open) return { start: node.start, end: node.open };
  return { start: offset, end: doc.lines.endOf(doc.lines.lineOf(offset)) };
}
function changesAt(spot, ranges) {
  return [...route(spot)].flatMap(([doc, offset]) => {
    const inDoc = ranges.get(doc);
    if (!inDoc || inDoc.length === 0) return [];
    const extent = extentAt(doc, offset);
    return touching(inDoc, extent.start, extent.end).filter((range) => overlaps(range, extent));
  });
}

// src/settle/repeats.ts
function spotKey({ rule, report }, start) {
  return [rule.id, report.doc.path, report.node.type === "root" && report.detail ? 0 : start, report.detail].join("\0");
}
function repeatingFixes(rewrites, next, hitOf) {
  const held = /* @__PURE__ */ new Map();
  const maps = new Map(rewrites.map(({ before, map: map2 }) => [before, map2]));
  const unmet = new Set(
    next.hits.filter((hit) => hit.fixable && hit.report.detail).map((hit) => spotKey(hit, hit.report.start))
  );
  for (const { after, map: map2 } of rewrites) {
    for (const fix of map2.edits.flatMap(({ fixes }) => fixes)) {
      const hit = hitOf(fix);
      const { doc, start, detail } = hit.report;
      if (detail && unmet.has(spotKey(hit, maps.get(doc)?.forward(start) ?? start))) {
        held.set(fix, "The new text would not satisfy the rule.");
      }
    }
    for (const again of next.hitsByPath.get(after.path) ?? []) {
      const { report } = again;
      if (!again.fixable || report.node.type === "root" && report.detail) continue;
      const range = report.detail ? { start: report.start, end: report.start + 1 } : report;
      const results = touching(map2.results, range.start, range.end).filter(
        (result) => range.start === range.end || overlaps(result, range)
      );
      const causes = results.flatMap(({ edit }) => edit.fixes).filter((fix) => !fix.removes && hitOf(fix).rule === again.rule);
      if (causes.length === 0 || typeof again.plan() === "string") continue;
      for (const fix of causes) held.set(fix, "The same rule would change the result again.");
    }
  }
  return held;
}

// src/lint/symbols.ts
var Symbols = class {
  constructor({ root }) {
    this.definitions = [];
    this.aliases = /* @__PURE__ */ new Map();
    this.found = [];
    this.visit = root.visit;
    this.unread = [root.visit];
    root.walk(
      (place) => {
        this.visit = place.visit;
        place.doc.dialect.references?.node(place, this);
      },
      (visit3) => this.unread.push(visit3)
    );
  }
  get uses() {
    for (const visit3 of this.unread.splice(0)) {
      this.visit = visit3;
      visit3.doc.dialect.references?.file?.(visit3.doc, this);
    }
    return this.found;
  }
  define({ node }, definition) {
    this.definitions.push({ visit: this.visit, offset: node.start, node, definition });
  }
  use(offset, keys, via) {
    this.found.push({ visit: this.visit, offset, keys, via });
  }
  alias(name, prefix) {
    this.aliases.set(name, prefix);
  }
};
var symbolsByEntry = /* @__PURE__ */ new WeakMap();
function symbolsOf(entry) {
  return cached(symbolsByEntry, entry, () => new Symbols(entry));
}
var SymbolTable = class {
  constructor({ entries, bystanders }) {
    this.byKey = /* @__PURE__ */ new Map();
    this.pins = /* @__PURE__ */ new Map();
    this.unbound = /* @__PURE__ */ new Map();
    const aliases = /* @__PURE__ */ new Map();
    for (const symbols of entries.map(symbolsOf)) {
      for (const [name, prefix] of symbols.aliases) aliases.set(name, prefix);
      for (const defined of symbols.definitions) {
        const { keys, pinnedBy } = defined.definition;
        for (const key of keys)
          cached(this.byKey, key, () => ({ definitions: [], uses: [] })).definitions.push(defined);
        if (pinnedBy) this.pins.set(pinnedBy, []);
      }
    }
    for (const entry of entries) for (const use of symbolsOf(entry).uses) this.bind(use, aliases);
    for (const symbols of bystanders.map(symbolsOf)) {
      const own = new Set(symbols.definitions.flatMap(({ definition }) => definition.keys));
      for (const use of symbols.uses) if (!use.keys.some((key) => own.has(key))) this.bind(use, aliases);
    }
  }
  bind(use, aliases) {
    const prefix = use.via === void 0 ? "" : aliases.get(use.via);
    if (prefix === void 0) return;
    const keys = prefix ? use.keys.map((key) => prefix + key) : use.keys;
    for (const key of keys) {
      const uses2 = this.byKey.get(key)?.uses ?? this.pins.get(key);
      if (!uses2) continue;
      uses2.push(use);
      return;
    }
    for (const name of new Set(keys.map(nameOf))) addTo(this.unbound, name, use);
  }
  get bindings() {
    return this.byKey.values();
  }
  /** The bindings that have this definition and some use. */
  bindingsOf(defined) {
    const { keys, pinnedBy } = defined.definition;
    const pinned = { definitions: [defined], uses: this.pins.get(pinnedBy ?? "") ?? [] };
    return [...keys.flatMap((key) => this.byKey.get(key) ?? []), pinned].filter(({ uses: uses2 }) => uses2.length > 0);
  }
  /** The uses of a definition's name that nothing defines. */
  danglingUses({ keys, pinnedBy }) {
    const names2 = new Set([...keys, ...pinnedBy ? [pinnedBy] : []].map(nameOf));
    return [...new Set([...names2].flatMap((name) => this.unbound.get(name) ?? []))];
  }
};

// src/settle/touched.ts
function touchedDefinitions(entries, ranges, snapshot, reach = changesAt) {
  const touched = [];
  for (const entry of entries) {
    if (!entry.root.doc.dialect.references || ![...entry.docs].some((doc) => ranges.get(doc)?.length)) continue;
    for (const defined of symbolsOf(entry).definitions) {
      const by = reach(defined, ranges);
      if (by.length > 0) touched.push({ entry, defined, by, scope: snapshot.scopes.of(entry, defined.definition) });
    }
  }
  return touched;
}
function scopesReachedBy(hits, { entries }, snapshot, always) {
  const reachOf = ({ report, rule }) => rule.prune ? report.doc.root : report;
  const changing = hits.filter((hit) => hit.fixable && hit.report.detail === void 0);
  const ranges = new Map(
    [...groupBy(changing, ({ report }) => report.doc)].map(([doc, own]) => [doc, mergeRanges(own.map(reachOf))])
  );
  const whole = entries.filter(({ root }) => always || root.doc.dialect.references?.checksUnused);
  return /* @__PURE__ */ new Set([
    ...touchedDefinitions(entries, ranges, snapshot).map(({ scope }) => scope),
    ...whole.map((entry) => snapshot.scopes.of(entry))
  ]);
}

// src/settle/outcome.ts
function survivors(first, last, histories) {
  const maps = new Map([...histories].map(([path, { edits }]) => [path, new EditMap(edits)]));
  const remaining = /* @__PURE__ */ new Map();
  for (const hit of last.hits.toReversed()) {
    const { doc, start } = hit.report;
    addTo(remaining, spotKey(hit, rangeAround(maps.get(doc.path)?.results ?? [], start)?.start ?? start), hit);
  }
  const pairs2 = /* @__PURE__ */ new Map();
  for (const hit of first.hits) {
    const { doc, start } = hit.report;
    const map2 = maps.get(doc.path);
    if (map2 && rangeAround(map2.edits, start)?.text === "") continue;
    const survivor = remaining.get(spotKey(hit, map2?.forward(start) ?? start))?.pop();
    if (survivor) pairs2.set(hit, survivor);
  }
  return pairs2;
}
function changesOf(first, histories, newSet) {
  const { snapshot } = first;
  const changed = [...histories.values()].filter(({ original, text: text3 }) => text3 !== original.text);
  const edits = new Map(changed.map(({ original, edits: edits2 }) => [original, edits2]));
  const sets = new Partition();
  for (const edit of [...edits.values()].flat()) for (const hit of edit.traces) sets.join(hit, edit);
  const defining = /* @__PURE__ */ new Set();
  for (const { defined, by, scope } of touchedDefinitions(first.entries, edits, snapshot)) {
    const users = scope.table().bindingsOf(defined).flatMap(({ uses: uses2 }) => uses2.flatMap((use) => changesAt(use, edits)));
    for (const edit of [...by, ...users]) sets.join(by[0], edit);
    if (users.length > 0) defining.add(defined.visit.doc);
  }
  const numbers = /* @__PURE__ */ new Map();
  changed.sort((a, b) => Number(defining.has(a.original)) - Number(defining.has(b.original)));
  return changed.map(({ original, text: text3, edits: edits2 }) => {
    const { bytes, encoding } = snapshot.workspace.load(original.path);
    return {
      path: original.path,
      before: bytes,
      after: encode(text3, encoding),
      oldText: original.text,
      newText: text3,
      edits: edits2.map((edit) => ({
        start: edit.start,
        end: edit.end,
        text: edit.text,
        rules: [...new Set(edit.traces.map(({ rule }) => rule.id))],
        set: cached(numbers, sets.find(edit), newSet)
      }))
    };
  });
}
function outcomeOf(first, last, held, histories, newSet) {
  const left = last?.hits ?? first.hits.filter((hit) => held.has(hit) || !hit.fixable);
  const pairs2 = last ? survivors(first, last, histories) : new Map(left.map((hit) => [hit, hit]));
  const beforeFixes = first.hits.map((hit) => hit.toFinding(held.get(pairs2.get(hit) ?? hit)));
  return {
    findings: last === first ? beforeFixes : left.map((hit) => hit.toFinding(held.get(hit))),
    beforeFixes,
    fixed: beforeFixes.filter((_, index) => !pairs2.has(first.hits[index])),
    changes: changesOf(first, histories, newSet)
  };
}

// src/fix/tidy.ts
function tidy(doc, removals) {
  return new Tidier(doc, removals).cuts();
}
function append(target, items) {
  for (const item of items) target.push(item);
}
var Tidier = class {
  constructor(doc, removals) {
    this.pieces = [];
    this.doc = doc;
    this.removals = removals;
    this.code = doc.view("code");
    this.gone = new Set(removals.flatMap((fix) => fix.gone));
  }
  cuts() {
    const lineCuts = [];
    for (const run of this.runs()) {
      if (this.fillsLines(run)) lineCuts.push(this.withCommentsAbove(run));
      else this.pieces.push(this.onSharedLine(run));
    }
    for (const stretch of this.stretches(lineCuts)) append(this.pieces, this.withBlankLines(stretch));
    const merged = [];
    for (const piece of this.pieces.sort((a, b) => a.start - b.start)) {
      const last = merged.at(-1);
      if (!last || piece.start > last.end) merged.push({ ...piece, fixes: [...piece.fixes] });
      else {
        last.end = Math.max(last.end, piece.end);
        append(last.fixes, piece.fixes);
      }
    }
    return merged;
  }
  /** The removals with their commas, joined where only blanks part them. */
  runs() {
    const runs = [];
    for (const fix of this.removals) {
      const end = this.takeCommas(fix);
      const last = runs.at(-1);
      if (last && skipBlanks(this.doc.text, last.end) >= fix.start) {
        last.end = end;
        last.fixes.push(fix);
      } else runs.push({ start: fix.start, end, fixes: [fix] });
    }
    return runs;
  }
  /** Returns where the removal ends with the comma that follows it. A comma elsewhere becomes a piece of its own. */
  takeCommas(fix) {
    const { text: text3, dialect: dialect2 } = this.doc;
    const node = fix.gone.at(-1);
    if (!dialect2.commas || !node) return fix.end;
    const comma = this.commaAfter(node);
    if (comma >= 0) {
      if (comma < fix.end) return fix.end;
      if (comma === skipBlanks(text3, fix.end)) return comma + 1;
      this.pieces.push({
        start: comma,
        end: opensLine(text3, comma) ? skipBlanks(text3, comma + 1) : comma + 1,
        fixes: [fix]
      });
    } else if (dialect2.commas === "required") {
      for (const before of siblingsOf(node, -1)) {
        if (!before.hasWords || this.gone.has(before)) continue;
        const dangling2 = this.commaAfter(before);
        if (dangling2 >= 0) this.pieces.push({ start: dangling2, end: dangling2 + 1, fixes: [fix] });
        break;
      }
    }
    return fix.end;
  }
  commaAfter(node) {
    const next = skipSpace(this.code, node.end);
    return this.code[next] === "," ? next : -1;
  }
  /** Whether nothing else is on its lines but a comment that it owns. */
  fillsLines({ start, end, fixes }) {
    const { text: text3, lines, parsed: parsed2 } = this.doc;
    if (!opensLine(text3, start) || !endsLine(fixes[0].keepsLineComment ? text3 : this.code, end)) return false;
    const lineEnd = lines.endOf(lines.lineOf(end));
    return [...parsed2.comments.within(end, lineEnd)].every(
      (comment) => comment.end <= lineEnd && !this.mustStay(comment) && !this.isAboutNextLine(comment)
    );
  }
  mustStay(comment) {
    const { doc } = this;
    const kind2 = suppressionOf(doc, comment)?.kind;
    const tags = touching(markersOf(doc), comment.start + 1, comment.end - 1).filter((marker) => marker.kind === "tag");
    const isLive = !doc.parsed.tags.balancedIn(comment.start, comment.end) || tags.some((tag2) => assignedBy(doc, tag2));
    if (kind2 === "disable" || kind2 === "enable" || isLive) return true;
    return rangeAround(regionMarkersOf(doc), comment.start) !== void 0;
  }
  isAboutNextLine(comment) {
    return suppressionOf(this.doc, comment)?.kind === "disable-next-line";
  }
  onSharedLine(run) {
    const { text: text3 } = this.doc;
    const leavesTrailingSpace = endsLine(text3, run.end) && !opensLine(text3, run.start);
    const start = leavesTrailingSpace ? skipBlanksBack(text3, run.start) : run.start;
    return { ...run, start, end: skipBlanks(text3, run.end) };
  }
  /** The comments that fill the lines directly above `line`, nearest first. */
  *commentsAbove(line) {
    const { text: text3, lines, parsed: parsed2 } = this.doc;
    for (let above = line - 1; above >= 1 && !lines.isBlank(above); ) {
      const comment = parsed2.comments.around(skipBlanksBack(text3, lines.endOf(above)) - 1);
      if (!comment || !opensLine(text3, comment.start) || this.mustStay(comment)) return;
      yield comment;
      above = lines.lineOf(comment.start) - 1;
    }
  }
  withCommentsAbove({ start, end, fixes }) {
    const { lines } = this.doc;
    const [first, last] = [lines.lineOf(start), lines.lineOf(end)];
    const comments = [...this.commentsAbove(first)];
    if (comments.length === 0 || fixes[0].keepsLineComment) return { first, last, fixes };
    const top = lines.lineOf(comments[comments.length - 1].start);
    if (top > 1 && !fixes[0].keepsComments && !this.headsGroup(fixes[fixes.length - 1]))
      return { first: top, last, fixes };
    return { first: this.isAboutNextLine(comments[0]) ? lines.lineOf(comments[0].start) : first, last, fixes };
  }
  /** Whether a sibling that stays follows at once, or after only other removed ones. */
  headsGroup(fix) {
    const { lines } = this.doc;
    for (let node = fix.gone.at(-1); node; ) {
      const next = neighbourOf(node, 1);
      if (!next?.hasWords || lines.lineOf(next.start) > lines.lineOf(node.end) + 1) return false;
      if (!this.gone.has(next)) return true;
      node = next;
    }
    return false;
  }
  /** Groups the cuts that only blank lines part. */
  stretches(cuts) {
    const stretches = [];
    let reach = -1;
    for (const cut of cuts) {
      if (cut.first > reach) stretches.push([]);
      stretches[stretches.length - 1].push(cut);
      reach = this.pastBlanks(cut.last + 1, 1);
    }
    return stretches;
  }
  /** The first line from `line` on that is not blank; 0 or one past the last if there is none. */
  pastBlanks(line, step) {
    const { lines } = this.doc;
    let at2 = line;
    while (at2 >= 1 && at2 <= lines.count && lines.isBlank(at2)) at2 += step;
    return at2;
  }
  /** Of the gaps of blank lines around and between the cuts, at most one stays. */
  withBlankLines(cuts) {
    const { lines, text: text3 } = this.doc;
    const above = this.pastBlanks(cuts[0].first - 1, -1);
    const below = this.pastBlanks(cuts[cuts.length - 1].last + 1, 1);
    const gaps = [...cuts.map(({ first }) => first), below].map((next, index) => ({
      first: (cuts[index - 1]?.last ?? above) + 1,
      next
    }));
    const atOpening = above === 0 || /[{[]/.test(this.code[skipBlanksBack(this.code, lines.endOf(above)) - 1] ?? "");
    const atClosing = below > lines.count || /[}\]]/.test(this.code[skipBlanks(this.code, lines.startOf(below))] ?? "");
    const filled = gaps.map((gap) => gap.next > gap.first);
    let kept = filled.indexOf(true);
    if (atOpening) kept = filled[0] && (!atClosing || filled[cuts.length]) ? 0 : -1;
    else if (atClosing) kept = filled[cuts.length] ? cuts.length : -1;
    const pieces = cuts.map((cut, index) => {
      const dropsGapAfter = index + 1 !== kept && (index + 1 === cuts.length || index + 1 > kept);
      const first = index === 0 || index <= kept ? gaps[index][index === kept ? "next" : "first"] : cut.first;
      return {
        start: lines.startOf(first),
        end: lines.startOf(dropsGapAfter ? gaps[index + 1].next : cut.last + 1),
        fixes: cut.fixes
      };
    });
    const endsBare = pieces[pieces.length - 1].end === text3.length && !/[\r\n]$/.test(text3);
    if (endsBare && above > 0) pieces[0].start = lines.endOf(above);
    return pieces;
  }
};

// src/fix/prune.ts
function prune(doc, fixes, removalOf) {
  for (let current = fixes; ; ) {
    const removals = current.filter((fix) => !fix.edits);
    const byParent = groupBy(removals, (fix) => fix.gone[0]?.parent);
    const cuts = tidy(doc, removals);
    const gone = new Set(removals.flatMap((fix) => fix.gone));
    const pruned = [];
    const isFollowed = (branch) => {
      const next = neighbourOf(branch, 1);
      return next !== void 0 && continuesChain(doc, next) && !gone.has(next);
    };
    for (const [parent, inner] of [...byParent].reverse()) {
      if (parent?.type !== "block" || !parent.children.every((child) => rangeAround(cuts, child.start))) continue;
      const removal = isFollowed(parent) ? void 0 : removalOf(parent, inner);
      if (!removal) continue;
      gone.add(parent);
      pruned.push(removal);
    }
    if (pruned.length === 0) return current;
    pruned.sort((a, b) => a.start - b.start);
    current = [...current.filter((fix) => !rangeAround(pruned, fix.start)), ...pruned].sort(
      (a, b) => a.start - b.start
    );
  }
}

// src/fix/fix.ts
function applyEdits(text3, edits) {
  const parts = [];
  let at2 = 0;
  for (const edit of edits) {
    parts.push(text3.slice(at2, edit.start), edit.text);
    at2 = edit.end;
  }
  parts.push(text3.slice(at2));
  return parts.join("");
}

// src/fix/verify.ts
function flatten(root) {
  const flat = { nodes: [], depths: [] };
  eachNode(root, (node, depth) => {
    flat.nodes.push(node);
    flat.depths.push(depth);
  });
  return flat;
}
function ownParts(node) {
  if (node.type !== "block") return [node];
  return [
    { start: node.start, end: node.open + 1 },
    { start: node.close, end: node.end }
  ];
}
function isEdited(node, edits) {
  return ownParts(node).some(
    (part) => touching(edits, part.start, part.end).some(
      (edit) => edit.yields === "text" ? edit.start === edit.end || overlaps(edit, part) : isWithin(node, edit)
    )
  );
}
function isNew(node, text3, map2) {
  return ownParts(node).some(
    (part) => touching(map2.results, skipSpaceBack(text3, part.start), skipSpace(text3, part.end)).some(({ edit, ...result }) => {
      if (edit.yields === "text") return true;
      return isWithin(node, result) && (edit.yields !== "comments" || node.type === "comment");
    })
  );
}
function lexicalClass({ parsed: parsed2 }, offset) {
  if (parsed2.comments.around(offset)) return "comment";
  return parsed2.strings.around(offset) ? "string" : "code";
}
function leak(before, after, map2) {
  for (const [index, { edit, start, end }] of map2.results.entries()) {
    if (edit.yields !== "text") continue;
    const differs = (old, now) => lexicalClass(before, old) !== lexicalClass(after, now);
    if (map2.edits[index - 1]?.end !== edit.start && differs(edit.start - 1, start - 1)) return edit.start;
    if (map2.edits[index + 1]?.start !== edit.end && differs(edit.end, end)) return edit.start;
    const comment = before.parsed.comments.around(edit.start - 1);
    if (comment && edit.end <= comment.end && edit.start < comment.end && after.view("code").slice(start, end).trim())
      return edit.start;
    const string2 = before.parsed.strings.around(edit.start);
    const inString = string2 && edit.end <= string2.end && end > start && after.parsed.holes.length === before.parsed.holes.length;
    if (inString && (after.parsed.strings.around(start)?.end ?? 0) < end) return edit.start;
  }
  return void 0;
}
function firstDifference(before, after, map2) {
  const [old, now] = [flatten(before.root), flatten(after.root)];
  let next = 0;
  for (let index = 0; index < old.nodes.length; index++) {
    const node = old.nodes[index];
    if (isEdited(node, map2.edits)) continue;
    const [start, end] = [map2.forward(node.start), map2.forwardEnd(node.end)];
    while (next < now.nodes.length && now.nodes[next].start !== start && isNew(now.nodes[next], after.text, map2))
      next++;
    const found = now.nodes[next];
    if (!found || found.start !== start || found.end !== end || now.depths[next] !== old.depths[index])
      return node.start;
    next++;
    if (node.has(Flag.List) && found.type === "statement") {
      while (old.depths[index + 1] > now.depths[next - 1]) index++;
    } else if (found.type !== node.type) return node.start;
    else if (!sameWords(node.words, found.words) && !touching(map2.edits, node.start, node.end).some((edit) => edit.yields === "text")) {
      return node.start;
    }
  }
  if (now.nodes.slice(next).some((node) => !isNew(node, after.text, map2))) return before.text.length;
  return leak(before, after, map2);
}

// src/fix/rewrite.ts
var SEARCH_BUDGET = 64 << 20;
function cutsOf(doc, fixes) {
  const removals = fixes.filter((fix) => !fix.edits);
  if (removals.length === 0) return [];
  return tidy(doc, removals).map((cut) => ({
    ...cut,
    text: "",
    yields: cut.fixes.some((fix) => fix.inText) ? "text" : "nodes"
  }));
}
function clearOfCuts(doc, fixes) {
  if (fixes.every((fix) => fix.edits) || fixes.every((fix) => !fix.edits)) return fixes;
  const cuts = cutsOf(doc, fixes);
  const isClear = (edit) => touching(cuts, edit.start, edit.end).every((cut) => edit.end > edit.start && !overlaps(cut, edit));
  const losing = new Set(fixes.map((fix) => !fix.edits && fix.gone[0]?.parent));
  return fixes.filter(
    (fix) => !fix.edits || fix.edits.every(isClear) && !(fix.appendsTo && losing.has(fix.appendsTo))
  );
}
function rewrite(doc, fixes) {
  const own = fixes.flatMap((fix) => fix.edits?.map((edit) => ({ ...edit, fixes: [fix] })) ?? []);
  const edits = [...cutsOf(doc, fixes), ...own].sort((a, b) => a.start - b.start || a.end - b.end);
  if (edits.some((edit, index) => index > 0 && edit.start < edits[index - 1].end)) return "It overlaps another fix.";
  const map2 = new EditMap(edits);
  try {
    const after = doc.withText(applyEdits(doc.text, edits));
    const offset = firstDifference(doc, after, map2);
    if (joinedComments(after) > joinedComments(doc))
      return "A `{%-` or `{{-` after it would join its line to a comment.";
    if (offset === void 0) return { before: doc, after, map: map2 };
    return `It would also change how the text near line ${doc.lines.lineOf(offset)} is read.`;
  } catch (error) {
    if (error instanceof ParseError) return `The result would not parse. ${error.message}`;
    if (error instanceof LimitError) return `The result would be refused: ${error.message}.`;
    throw error;
  }
}
function culprits(doc, fixes, reason) {
  const found = /* @__PURE__ */ new Map();
  let tries = Math.max(SEARCH_BUDGET / (doc.text.length + 2e3), 24);
  const search = (suspects, why) => {
    if (suspects.length === 1 || tries <= 0) {
      for (const fix of suspects) found.set(fix, why);
      return;
    }
    const known = found.size;
    const middle = suspects.length >> 1;
    for (const half of [suspects.slice(0, middle), suspects.slice(middle)]) {
      tries--;
      const result = rewrite(doc, half);
      if (typeof result === "string") search(half, result);
    }
    if (found.size === known) found.set(suspects[middle], why);
  };
  search(fixes, reason);
  return found;
}

// src/settle/choose.ts
function disjoint(fixes, rankOf) {
  const chosen = [];
  const extended = /* @__PURE__ */ new Set();
  for (const fix of fixes.toSorted((a, b) => a.start - b.start || b.end - a.end || rankOf(a) - rankOf(b))) {
    if (fix.appendsTo && extended.has(fix.appendsTo)) continue;
    const last = chosen.at(-1);
    if (last && (overlaps(last, fix) || last.start === fix.start)) {
      if (fix.end <= last.end || rankOf(last) <= rankOf(fix)) continue;
      chosen.pop();
    }
    chosen.push(fix);
    if (fix.appendsTo) extended.add(fix.appendsTo);
  }
  return chosen;
}
function waitingForParents(hits) {
  const listsOf = ({ doc, adds, appendsTo }) => appendsTo ? adds.flatMap(({ name }) => doc.dialect.inheritedList?.(name) ?? []) : [];
  const started = /* @__PURE__ */ new Map();
  for (const fix of hits.keys()) for (const name of listsOf(fix)) addTo(started, fix.appendsTo, name);
  const isStartedAt = (node, fix) => listsOf(fix).some((name) => started.get(node)?.includes(name));
  return (fix) => started.size > 0 && hits.get(fix)?.places.some((place) => place.closest((node) => isStartedAt(node, fix))) === true;
}

// src/settle/reasons.ts
function listPlaces(spots, { workspace }) {
  const places = [...spots].map(({ visit: { doc }, offset }) => ({ path: doc.path, line: doc.lines.lineOf(offset) }));
  places.sort((a, b) => a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1);
  return [...new Set(places.map(({ path, line }) => `${workspace.display(path)}:${line}`))].join(", ");
}
function stillUsed(labels, uses2, snapshot) {
  const names2 = [...labels].map((label) => `\`${label}\``).join(", ");
  return `${names2} is still used at ${listPlaces(uses2, snapshot)}. Remove that first, or set \`dangling: ignore\` (\`--force\`).`;
}
function lastUse(defined, snapshot) {
  const where = listPlaces([defined], snapshot);
  return `It holds the last use of \`${defined.definition.label}\` (${where}), which is rejected once unused. Remove both together.`;
}
function blindSpot({ scope, defined }, { workspace }) {
  const { label } = defined.definition;
  const { doc } = defined.visit;
  const mentions = (path) => workspace.text(path)?.includes(label.split(/[ .$/]/).at(-1) ?? "") ?? true;
  const because = (path, fault) => `${workspace.display(path)} ${fault}, so it cannot be known whether \`${label}\` is still used there.`;
  const broken = scope.members().broken.find(({ path }) => !workspace.config.ignores(path) || mentions(path));
  if (broken) return because(broken.path, broken.error ? "does not parse" : "could not be read");
  const pattern2 = doc.dialect.references?.unparsed;
  const unparsed = pattern2 && doc.remember(pattern2, () => workspace.tree.filesIn(directoryOf2(doc.path)).filter((path) => pattern2.test(path)));
  const other = unparsed?.find(mentions);
  return other && because(other, "has the name in it but is not searched for references");
}

// src/settle/dangling.ts
var COPY = /(?:~|\.(?:bak|old|orig|save|sample|example|dist|default|disabled))$/;
function isDependable({ visit: { doc }, offset }) {
  return !COPY.test(doc.path) && doc.parsed.tags.balancedIn(0, offset);
}
function removalsThatDangle(entries, removals, snapshot, ruleOf) {
  const careful = (fixes) => fixes.filter((fix) => !ruleOf(fix).allowsDangling);
  const covers = (spot) => coversOf(spot, removals);
  const held = /* @__PURE__ */ new Map();
  const bindings = /* @__PURE__ */ new Set();
  for (const touched of touchedDefinitions(entries, removals, snapshot, coversOf)) {
    if (careful(touched.by).length === 0) continue;
    const reason = blindSpot(touched, snapshot);
    if (reason) for (const fix of careful(touched.by)) held.set(fix, reason);
    else for (const binding of touched.scope.table().bindingsOf(touched.defined)) bindings.add(binding);
  }
  const stays = (spot) => covers(spot).every((fix) => held.has(fix));
  const byUser = /* @__PURE__ */ new Map();
  for (const binding of bindings) for (const fix of new Set(binding.uses.flatMap(covers))) addTo(byUser, fix, binding);
  const causes = /* @__PURE__ */ new Map();
  const settled = /* @__PURE__ */ new Set();
  for (const queue = [...bindings]; queue.length > 0; ) {
    const binding = queue.pop();
    if (settled.has(binding) || !binding.uses.some(stays)) continue;
    settled.add(binding);
    if (binding.definitions.some((defined) => covers(defined).length === 0 && isDependable(defined))) continue;
    for (const fix of careful(binding.definitions.flatMap(covers))) {
      addTo(causes, fix, binding);
      if (!held.has(fix)) for (const next of byUser.get(fix) ?? []) queue.push(next);
      held.set(fix, "");
    }
  }
  for (const [fix, own] of causes) {
    const isElsewhere = (use) => stays(use) && !covers(use).includes(fix);
    const used = own.filter(({ uses: uses2 }) => uses2.some(isElsewhere));
    const labels = new Set(used.map(({ definitions: definitions3 }) => definitions3[0].definition.label));
    held.set(
      fix,
      stillUsed(
        labels,
        used.flatMap(({ uses: uses2 }) => uses2.filter(isElsewhere)),
        snapshot
      )
    );
  }
  if (held.size > 0) return held;
  for (const { defined, uses: uses2 } of mustBeUsed(entries, snapshot)) {
    const isLeftUnused = covers(defined).length === 0 && uses2.every((use) => covers(use).length > 0);
    for (const fix of isLeftUnused ? careful(uses2.flatMap(covers)) : [])
      cached(held, fix, () => lastUse(defined, snapshot));
  }
  return held;
}
function mustBeUsed(entries, snapshot) {
  const strict = entries.filter(({ root }) => root.doc.dialect.references?.checksUnused);
  const scopes = new Set(strict.map((entry) => snapshot.scopes.of(entry)));
  return [...scopes].flatMap(
    (scope) => [...scope.table().bindings].flatMap(
      ({ definitions: definitions3, uses: uses2 }) => definitions3.filter(({ definition }) => definition.mustBeUsed).map((defined) => ({ defined, uses: uses2 }))
    )
  );
}
var labelCounts = /* @__PURE__ */ new WeakMap();
function labelCount(entry, label) {
  const byLabel = cached(
    labelCounts,
    entry,
    () => groupBy(symbolsOf(entry).definitions, ({ definition }) => definition.label)
  );
  return byLabel.get(label)?.length ?? 0;
}
function changesThatDangle(entries, edits, snapshot, next, ruleOf) {
  const held = /* @__PURE__ */ new Map();
  if ([...edits.values()].every((fixes) => fixes.length === 0)) return held;
  const careful = (fixes) => fixes.filter((fix) => !ruleOf(fix).allowsDangling);
  const editsOf = (uses2) => uses2.flatMap((use) => changesAt(use, edits));
  const groups = new Set(entries.map(({ root }) => next.layout.groupOf(root.doc.path)));
  const successors = new Map(
    [...groups].flatMap((group) => next.forest(group).entries).map((entry) => [entry.root.doc.path, entry])
  );
  for (const touched of touchedDefinitions(entries, edits, snapshot)) {
    const { entry, defined, scope } = touched;
    const { definition } = defined;
    const own = careful(touched.by);
    const successor = successors.get(entry.root.doc.path);
    if (own.length === 0 || !successor || labelCount(successor, definition.label) >= labelCount(entry, definition.label))
      continue;
    const dangling2 = next.scopes.of(successor, definition).table().danglingUses(definition);
    const isUsed = dangling2.length > scope.table().danglingUses(definition).length;
    const reason = isUsed ? stillUsed([definition.label], dangling2, next) : blindSpot(touched, snapshot);
    if (!reason) continue;
    const followers = editsOf(
      scope.table().bindingsOf(defined).flatMap(({ uses: uses2 }) => uses2)
    );
    for (const fix of [...own, ...followers.filter((other) => own.some((fix2) => ruleOf(fix2) === ruleOf(other)))])
      held.set(fix, reason);
  }
  const nameOf2 = ({ visit: visit3, definition }) => `${visit3.doc.path} ${definition.label}`;
  const unused = new Set(
    mustBeUsed([...successors.values()], next).flatMap(
      ({ defined, uses: uses2 }) => uses2.length === 0 ? nameOf2(defined) : []
    )
  );
  for (const { defined, uses: uses2 } of mustBeUsed(entries, snapshot)) {
    for (const fix of unused.has(nameOf2(defined)) ? careful(editsOf(uses2)) : [])
      held.set(fix, lastUse(defined, snapshot));
  }
  return held;
}

// src/settle/rejects.ts
var MAX_COMPARED = 500;
function rejectedFixes(entries, fixes) {
  const takenBy = /* @__PURE__ */ new Map();
  for (const fix of fixes) for (const node of fix.gone) takenBy.set(node, fix);
  const held = /* @__PURE__ */ new Map();
  const isGone = (node) => takenBy.get(node)?.adds.length === 0;
  for (const fix of fixes) {
    const reason = orphanedBranch(fix, isGone);
    if (reason) held.set(fix, reason);
  }
  const replaces = fixes.some(({ adds }) => adds.length > 0);
  const docs = groupBy(takenBy.values(), (fix) => fix.doc);
  for (const { root, docs: own } of entries) {
    const { rejects, identity } = root.doc.dialect;
    if (!(rejects || identity && replaces) || ![...own].some((doc) => docs.has(doc))) continue;
    const parents = /* @__PURE__ */ new Set();
    root.walk(({ node, up }) => takenBy.has(node) && parents.add(up));
    for (const parent of parents) if (parent) checkChildren(parent, takenBy, held);
  }
  return held;
}
function checkChildren(parent, takenBy, held) {
  const { dialect: dialect2 } = parent.doc;
  const gone = /* @__PURE__ */ new Map();
  const all = [];
  parent.someChild((node, { doc, via }) => {
    const fix = takenBy.get(node) ?? (via && gone.get(via.node));
    if (fix) gone.set(node, fix);
    for (const sibling of fix ? fix.adds : [node]) all.push({ node: sibling, doc, offset: node.start });
  });
  const summarize = (present) => {
    const siblings = present.map(({ node }) => node);
    const answers = /* @__PURE__ */ new Map();
    const stays = new Set(siblings.map(({ name }) => dialect2.ignoreCase ? name.toLowerCase() : name));
    return { siblings, stays, anySibling: (test) => cached(answers, test, () => siblings.some(test)) };
  };
  const whole = summarize(all);
  const identities = new Set(
    parent.children().flatMap(({ node }) => gone.has(node) ? [] : dialect2.identity?.(node, parent.node))
  );
  const inherits = (name) => parent.closest((_, place) => place.someChild((node) => node.name === name && !takenBy.has(node))) !== void 0;
  for (const [node, fix] of gone) {
    const { doc } = fix;
    const { tags } = doc.parsed;
    const isBeside = (other) => other.doc !== doc || !tags.separates(other.offset, node.start);
    const around = tags.all.length > 0 && all.length <= MAX_COMPARED ? summarize(all.filter(isBeside)) : whole;
    const own = dialect2.identity?.(node, parent.node);
    const doubled = fix.adds.map((added) => dialect2.identity?.(added, parent.node)).find((id) => id !== void 0 && id !== own && identities.has(id));
    const reason = doubled ? `There would be a second \`${doubled}\` here, and only one is allowed.` : dialect2.rejects?.({ doc, node, parent: parent.node, inherits, ...around });
    if (reason) held.set(fix, reason);
  }
}

// src/settle/suppressions.ts
function shiftedSuppressions(rewrites, state) {
  const held = /* @__PURE__ */ new Map();
  for (const { before, after, map: map2 } of rewrites) {
    if (!before.text.includes("bracelint-")) continue;
    const { lines } = before;
    for (const { rule, report } of [
      ...state.suppressed.get(before) ?? [],
      ...state.hitsByPath.get(before.path) ?? []
    ]) {
      const { start } = report;
      if (rangeAround(map2.edits, start) || isSuppressed(before, rule.id, start) === isSuppressed(after, rule.id, map2.forward(start)))
        continue;
      const line = lines.lineOf(start);
      const reason = `It would change whether the finding of \`${rule.id}\` on line ${line} is suppressed.`;
      for (const { fixes } of touching(map2.edits, lines.startOf(line), lines.endOf(line)))
        for (const fix of fixes) held.set(fix, reason);
    }
  }
  return held;
}

// src/settle/pass.ts
function only2(choice, keep) {
  return new Map([...choice].map(([doc, fixes]) => [doc, fixes.filter(keep)]));
}
var Pass = class {
  constructor(state, { hits, held }) {
    /** The removals of emptied parents, and the parents that have to stay after all. */
    this.prunings = /* @__PURE__ */ new Map();
    this.unpruned = /* @__PURE__ */ new Set();
    this.verified = /* @__PURE__ */ new Map();
    this.hitOf = (fix) => this.hits.get(fix);
    this.state = state;
    this.hits = hits;
    this.held = held;
    this.candidates = groupBy(hits.keys(), (fix) => fix.doc);
  }
  /** Undefined if no fix can be made. */
  run() {
    for (let choice = this.choose(); choice.size > 0; choice = this.choose()) {
      const progress = this.attempt(choice);
      if (progress) return progress;
    }
    return void 0;
  }
  /** The cheapest checks come first. Undefined if one of them held a fix back. */
  attempt(choice) {
    const { state, hitOf } = this;
    const { entries, snapshot } = state;
    const fixes = [...choice.values()].flat();
    const ruleOf = (fix) => hitOf(fix).rule;
    const removals = only2(choice, (fix) => fix.removes);
    if (this.hold(rejectedFixes(entries, fixes))) return void 0;
    if (this.hold(removalsThatDangle(entries, removals, snapshot, ruleOf))) return void 0;
    const rewrites = [...choice].flatMap(([doc, own]) => this.verify(doc, own) ?? []);
    if (rewrites.length < choice.size || this.hold(shiftedSuppressions(rewrites, state))) return void 0;
    const next = state.with(rewrites.map(({ after }) => after));
    if (!snapshot.workspace.options.once && this.hold(repeatingFixes(rewrites, next, hitOf))) return void 0;
    if (fixes.every((fix) => fix.removes)) return { rewrites, next };
    const changes = only2(choice, (fix) => !fix.appendsTo);
    return this.hold(changesThatDangle(entries, changes, snapshot, next.snapshot, ruleOf)) ? void 0 : { rewrites, next };
  }
  choose() {
    const choice = /* @__PURE__ */ new Map();
    const live = [...this.hits].filter(([, hit]) => !this.held.has(hit));
    const waits = waitingForParents(new Map(live));
    for (const [doc, candidates2] of this.candidates) {
      const open = candidates2.filter((fix) => !this.held.has(this.hitOf(fix)) && !waits(fix));
      let fixes = disjoint(open, (fix) => this.hitOf(fix).rank);
      if (fixes.some((fix) => this.hitOf(fix).rule.prune))
        fixes = prune(doc, fixes, (parent, inner) => this.pruning(doc, parent, inner));
      if (fixes.length > 0) choice.set(doc, clearOfCuts(doc, fixes));
    }
    return choice;
  }
  pruning(doc, parent, inner) {
    const cause = inner.find((fix2) => this.hitOf(fix2).rule.prune);
    if (!cause || this.unpruned.has(parent) || isSuppressed(doc, this.hitOf(cause).rule.id, parent.start))
      return void 0;
    const fix = this.prunings.get(parent) ?? planRemoval(doc, parent, cause.keepsComments === true);
    if (hazardOf(fix)) return void 0;
    this.prunings.set(parent, fix);
    this.hits.set(fix, this.hitOf(cause));
    return fix;
  }
  verify(doc, fixes) {
    const known = this.verified.get(doc);
    if (known?.fixes.length === fixes.length && known.fixes.every((fix, index) => fix === fixes[index]))
      return known.result;
    const result = rewrite(doc, fixes);
    if (typeof result === "string") {
      this.hold(culprits(doc, fixes, result));
      return void 0;
    }
    this.verified.set(doc, { fixes, result });
    return result;
  }
  /** Returns whether there was anything to hold. An emptied parent that cannot go just stays. */
  hold(reasons) {
    for (const [fix, reason] of reasons) {
      if (this.prunings.get(fix.gone[0]) === fix) this.unpruned.add(fix.gone[0]);
      else this.held.set(this.hitOf(fix), reason);
    }
    return reasons.size > 0;
  }
};

// src/settle/state.ts
var State = class _State {
  constructor(groups, snapshot, checker) {
    this.suppressed = /* @__PURE__ */ new Map();
    this.groups = groups;
    this.snapshot = snapshot;
    this.checker = checker;
    this.entries = groups.flatMap((group) => snapshot.forest(group).entries);
    const checked = checker.check(snapshot, groups);
    this.hits = checked.flatMap(({ hits }) => hits);
    this.hitsByPath = groupBy(this.hits, ({ report }) => report.doc.path);
    for (const hit of checked.flatMap(({ suppressed }) => suppressed)) addTo(this.suppressed, hit.report.doc, hit);
  }
  with(docs) {
    return new _State(this.groups, this.snapshot.with(docs), this.checker);
  }
};

// src/settle/settle.ts
var NEVER_SETTLES = "Its fix and that of another rule would keep changing the same text.";
function restlessRules({ texts: texts2, rules }, maxPasses) {
  const latest = texts2[texts2.length - 1];
  const earlier = texts2.indexOf(latest);
  const swells = rules.length > 4 && latest.length > 4 * texts2[rules.length >> 1].length + 1e5;
  const endless = swells || rules.length > maxPasses;
  if (earlier === texts2.length - 1 && !endless) return [];
  return rules.slice(endless ? -2 : earlier).flatMap((fired) => [...fired]);
}
function settle(groups, snapshot, checker, newSet) {
  const first = new State(groups, snapshot, checker);
  const banned = /* @__PURE__ */ new Map();
  for (; ; ) {
    const outcome = attempt(first, banned, newSet);
    if (outcome) return outcome;
  }
}
function attempt(first, banned, newSet) {
  const { config, options } = first.snapshot.workspace;
  const histories = /* @__PURE__ */ new Map();
  const versions = /* @__PURE__ */ new Map();
  const vetoOf = ({ report, rule }) => banned.get(report.doc.path)?.has(rule) ? NEVER_SETTLES : void 0;
  for (let state = first; ; ) {
    const pass = new Pass(state, candidatesIn(state, vetoOf));
    const made = pass.run();
    if (!made) return outcomeOf(first, state, pass.held, histories, newSet);
    let restless = false;
    for (const { before, after, map: map2 } of made.rewrites) {
      const edits = map2.edits.map((edit) => ({ ...edit, traces: edit.fixes.map(pass.hitOf) }));
      const hits = edits.flatMap(({ traces }) => traces);
      record(histories, before, after, edits);
      const own = cached(versions, after.path, () => ({ texts: [before.text], rules: [] }));
      own.texts.push(after.text);
      own.rules.push(new Set(hits.map(({ rule }) => rule)));
      const rules = restlessRules(own, 20 + 2 * config.rules.length);
      for (const path of rules.length > 0 ? /* @__PURE__ */ new Set([after.path, ...hits.map(({ report }) => report.doc.path)]) : []) {
        banned.set(path, /* @__PURE__ */ new Set([...banned.get(path) ?? [], ...rules]));
        restless = true;
      }
    }
    if (restless) return void 0;
    if (options.once) return outcomeOf(first, void 0, pass.held, histories, newSet);
    state = made.next;
  }
}
function record(histories, before, after, edits) {
  const earlier = histories.get(before.path);
  histories.set(before.path, {
    original: earlier?.original ?? before,
    text: after.text,
    edits: compose(earlier?.edits ?? [], edits, after.text)
  });
}

// src/settle/units.ts
var FIXING_BYTES_PER_NODE = 1e3;
var SURELY_FIXABLE_TEXT = 1 << 20;
var Units = class {
  constructor(snapshot, checker) {
    this.partition = new Partition();
    this.fixable = /* @__PURE__ */ new Set();
    this.joinedScopes = /* @__PURE__ */ new Set();
    /** A `refer` rule's findings in one file can change with the fixes of another, which is then checked again too. */
    this.hasScopedRules = false;
    this.snapshot = snapshot;
    this.checker = checker;
  }
  get isEmpty() {
    return this.fixable.size === 0;
  }
  hasRoomFor(group) {
    const docs = new Set(this.snapshot.forest(group).entries.flatMap((entry) => [...entry.docs]));
    if ([...docs].reduce((length, { text: text3 }) => length + text3.length, 0) < SURELY_FIXABLE_TEXT) return true;
    let nodes = 0;
    for (const { root } of docs) eachNode(root, () => nodes++);
    return nodes * FIXING_BYTES_PER_NODE < heapBytes().allowed;
  }
  add(group, hits) {
    const { snapshot } = this;
    this.fixable.add(group);
    const scoped = hits.some(({ report }) => this.checker.planFor(report.doc.dialect).scoped);
    this.hasScopedRules ||= scoped;
    for (const scope of scopesReachedBy(hits, snapshot.forest(group), snapshot, scoped)) {
      const others = this.joinedScopes.has(scope.id) ? scope.groups().slice(0, 1) : scope.groups();
      this.joinedScopes.add(scope.id);
      for (const other of others) this.partition.join(group, other);
    }
  }
  /** `others` are the groups that were checked and have no fixes. */
  list(others) {
    const groups = [...this.fixable, ...this.hasScopedRules ? others : []];
    const units = [...groupBy(groups, (group) => this.partition.find(group)).values()];
    return units.filter(([first]) => this.fixable.has(first));
  }
};

// src/lint/baseline.ts
var Baseline = class {
  constructor(findings, renames) {
    this.counts = /* @__PURE__ */ new Map();
    this.renames = renames;
    for (const { file: file2, identity } of findings) {
      const key = `${file2}\0${identity}`;
      this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    }
  }
  /** Those of some whole files' hits that the base lacks. Where there are more alike than it had, the last are new. */
  newOnes(hits) {
    const seen = /* @__PURE__ */ new Map();
    return hits.filter((hit) => {
      const key = `${this.renames?.get(hit.file) ?? hit.file}\0${hit.identity}`;
      const count = (seen.get(key) ?? 0) + 1;
      seen.set(key, count);
      return count > (this.counts.get(key) ?? 0);
    });
  }
};

// src/select/selector-index.ts
function sketchOf(name) {
  return name === "" ? 0 : (name.length & 31) << 5 | name.charCodeAt(0) & 31;
}
var SelectorIndex = class {
  constructor(ignoreCase) {
    /** No selector matches a node that is nested deeper than this. */
    this.depth = 0;
    this.sketches = new Uint8Array(1024);
    this.byName = /* @__PURE__ */ new Map();
    this.anyName = [];
    this.ignoreCase = ignoreCase;
  }
  add({ steps }, item) {
    const step = steps[steps.length - 1];
    const [first, second] = step.words;
    this.depth = Math.max(this.depth, steps.some(({ deep }) => deep) ? Number.POSITIVE_INFINITY : steps.length);
    if (first?.kind !== "literal") {
      this.anyName.push(item);
      return;
    }
    const name = this.ignoreCase ? first.text.toLowerCase() : first.text;
    this.sketches[sketchOf(name)] = 1;
    const bucket = cached(this.byName, name, () => ({ all: [], open: [], bySecond: /* @__PURE__ */ new Map() }));
    bucket.all.push(item);
    if (second?.kind !== "literal" || spellsOperator(step)) bucket.open.push(item);
    else addTo(bucket.bySecond, second.text, item);
  }
  /** A quick test that rules out most nodes without hashing their names. */
  mayMatch({ words }) {
    return this.anyName.length > 0 || this.sketches[sketchOf(words[0])] === 1;
  }
  /** `secondKnown` says whether the node's second word can be taken at face value. */
  each(node, secondKnown, visit3) {
    for (const item of this.anyName) visit3(item);
    const bucket = this.byName.get(this.ignoreCase ? node.name.toLowerCase() : node.name);
    if (!bucket) return;
    if (bucket.bySecond.size > 0 && node.words.length > 1 && !secondKnown()) {
      for (const item of bucket.all) visit3(item);
      return;
    }
    for (const item of bucket.open) visit3(item);
    if (bucket.bySecond.size > 0) for (const item of bucket.bySecond.get(node.words[1]) ?? []) visit3(item);
  }
};

// src/select/match.ts
var NONE = [];
var CERTAIN = [YES];
var HIDDEN = [atMost(YES, Truth.Hidden)];
function best(ways) {
  return ways.reduce(better, NO);
}
var Matcher = class {
  constructor(selector) {
    this.selector = selector;
  }
  /** Whether the selector's last step is this place. */
  at(place) {
    return best(this.upTo(this.selector.steps.length - 1, place));
  }
  /** Whether the selector matches starting from the children of `place`. */
  below(place, bound) {
    return best(this.search(this.selector.steps, 0, place, this.selector.correlated ? bound : NO_CAPTURES));
  }
  distinct(ways) {
    if (ways.length < 2) return ways;
    if (!this.selector.correlated) return [best(ways)];
    const byCaptures = /* @__PURE__ */ new Map();
    for (const way of ways) {
      const key = JSON.stringify(way.captures);
      byCaptures.set(key, better(byCaptures.get(key) ?? NO, way));
    }
    return [...byCaptures.values()];
  }
  /** Carries each way on with `next`, which is told what has been captured so far if that can matter. */
  extend(ways, bound, next) {
    if (ways === CERTAIN) return next(bound);
    const known = ({ captures }) => this.selector.correlated ? { ...bound, ...captures } : bound;
    return this.distinct(ways.flatMap((way) => next(known(way)).map((more) => both(way, more))));
  }
  upTo(index, place) {
    const step = this.selector.steps[index];
    if (!place.up || step.blocksOnly && place.node.type !== "block") return NONE;
    const words = matchWords(step, place.node, place.doc, NO_CAPTURES);
    if (words === NO) return NONE;
    return this.extend(
      this.before(index, place.up),
      NO_CAPTURES,
      (known) => this.withConditions(
        step,
        place,
        known === NO_CAPTURES ? words : matchWords(step, place.node, place.doc, known),
        known
      )
    );
  }
  /** How the steps before `index` match what encloses a node. The nearest enclosing match gives the captures. */
  before(index, parent) {
    const { steps, correlated } = this.selector;
    const { up } = parent;
    if (index === 0) return steps[0].deep || !up ? CERTAIN : NONE;
    this.keys ??= steps.map(() => ({ at: {}, within: {} }));
    const direct = parent.remember(this.keys[index].at, () => this.upTo(index - 1, parent));
    if (!steps[index].deep || !up || !correlated && direct[0]?.truth === Truth.Yes) return direct;
    return parent.remember(this.keys[index].within, () => this.distinct([...direct, ...this.before(index, up)]));
  }
  withConditions(step, place, words, bound) {
    if (words === NO) return NONE;
    let ways = words === YES ? CERTAIN : [words];
    for (const { negated, steps } of step.conditions) {
      ways = this.extend(ways, bound, (known) => {
        const found = this.search(steps, 0, place, known);
        if (!negated) return found;
        const truth = negate(best(found).truth);
        return truth === Truth.No ? NONE : [atMost(YES, truth)];
      });
    }
    return ways;
  }
  search(steps, index, parent, bound) {
    const step = steps[index];
    if (!step.deep) return this.searchChildren(steps, index, parent, bound);
    this.searched ??= /* @__PURE__ */ new Map();
    const byCaptures = cached(this.searched, step, () => /* @__PURE__ */ new Map());
    const results = cached(byCaptures, JSON.stringify(bound), () => /* @__PURE__ */ new Map());
    const pending = results.has(parent.node) ? [] : [parent];
    for (const place of pending) {
      place.someChild(
        (node, visit3) => void (node.type === "block" && !results.has(node) && pending.push(new Place(node, place, visit3)))
      );
    }
    for (const place of pending.reverse()) results.set(place.node, this.searchChildren(steps, index, place, bound));
    return results.get(parent.node) ?? NONE;
  }
  searchChildren(steps, index, parent, bound) {
    const { deep } = steps[index];
    const found = [];
    const add = (ways) => {
      for (const way of ways) found.push(way);
      return !this.selector.correlated && ways[0]?.truth === Truth.Yes;
    };
    parent.someChild(
      (node, visit3) => add(this.child(steps, index, parent, node, visit3, bound)) || deep && node.type === "block" && add(this.search(steps, index, new Place(node, parent, visit3), bound))
    );
    if (found.length > 0) return this.distinct(found);
    return parent.incomplete ? HIDDEN : NONE;
  }
  child(steps, index, up, node, visit3, bound) {
    const { doc } = visit3;
    const step = steps[index];
    const last = index === steps.length - 1;
    const generated = doc.dialect.generates?.(node);
    if (generated && matchesName(step, generated, doc) && !matchesName(step, node, doc)) return HIDDEN;
    const words = matchWords(step, node, doc, bound);
    if (words === NO) return NONE;
    if (last && !step.blocksOnly) return words === YES ? CERTAIN : [words];
    if (node.type !== "block") {
      return doc.dialect.assign && node.words.length === 2 && doc.isUnknown(node, 1) ? HIDDEN : NONE;
    }
    const place = new Place(node, up, visit3);
    const ways = this.withConditions(step, place, words, bound);
    return last ? ways : this.extend(ways, bound, (known) => this.search(steps, index + 1, place, known));
  }
};

// src/lint/evaluation.ts
function readingKey(visit3) {
  return visit3.via ? `${readingKey(visit3.via.visit)}>${visit3.via.node.start}` : visit3.doc.path;
}
var Evaluation = class {
  constructor(snapshot, planFor, today) {
    this.hits = /* @__PURE__ */ new Map();
    this.holdsIn = /* @__PURE__ */ new Map();
    this.matchers = /* @__PURE__ */ new Map();
    this.covered = /* @__PURE__ */ new Map();
    /** How often each file is read, and how often each node below a shared closing brace. */
    this.readings = /* @__PURE__ */ new Map();
    this.sharedNodes = /* @__PURE__ */ new Map();
    this.snapshot = snapshot;
    this.planFor = planFor;
    this.today = today;
  }
  run(forest) {
    for (const entry of forest.entries) {
      this.entry = entry;
      this.matchers = /* @__PURE__ */ new Map();
      this.walk(new Place(entry.root.node, void 0, entry.root.visit));
    }
    for (const [hit, places] of this.holdsIn) {
      const { doc, node } = hit.report;
      const expected = (hit.places.length > 0 ? this.sharedNodes.get(node) : void 0) ?? this.readings.get(doc) ?? 1;
      hit.partial = places.size < expected;
    }
    const inOrder = (a, b) => a.report.start - b.report.start || a.rank - b.rank;
    return [...this.hits.values()].flatMap((hits) => [...hits.values()].sort(inOrder));
  }
  walk(root) {
    const { targets } = this.snapshot.workspace;
    const enter = (visit3) => {
      const { doc: doc2 } = visit3;
      const count = (this.readings.get(doc2) ?? 0) + 1;
      this.readings.set(doc2, count);
      if (!targets.has(doc2.path)) return;
      const { perFile, perReading } = this.planFor(doc2.dialect);
      for (const ranked of count === 1 ? perFile(doc2.text) : [])
        if (this.start(ranked, doc2)) ranked.rule.check.file?.(doc2, this);
      for (const ranked of perReading) if (this.start(ranked, doc2)) ranked.rule.check.reading?.(visit3, root, this);
    };
    enter(root.visit);
    const { includes } = root.visit;
    let place = root;
    let doc = root.doc;
    let { probes } = this.planFor(doc.dialect);
    const maxDepth = includes.size > 0 || doc.parsed.twins.size > 0 ? Number.POSITIVE_INFINITY : probes.depth;
    const secondKnown = () => !doc.mayHaveUnknown(place.node) || !doc.isUnknown(place.node, 1);
    const tryProbe = (item) => {
      if (!this.start(item, doc) && !(item.probe.reachesIncludes && includes.size > 0)) return;
      const match = this.matcher(item.probe.selector).at(place);
      if (match.truth >= Truth.Maybe) item.probe.visit(place, match, this);
    };
    const descend = (parent, depth) => {
      parent.someChild((node, visit3) => {
        if (visit3.doc !== doc) {
          doc = visit3.doc;
          probes = this.planFor(doc.dialect).probes;
        }
        if (doc.parsed.twins.size > 0) this.sharedNodes.set(node, (this.sharedNodes.get(node) ?? 0) + 1);
        const wanted = probes.mayMatch(node);
        const goesOn = node.type === "block" && depth < maxDepth;
        if (!wanted && !goesOn) return;
        place = new Place(node, parent, visit3);
        if (wanted) probes.each(node, secondKnown, tryProbe);
        if (goesOn) descend(place, depth + 1);
      }, enter);
    };
    if (maxDepth > 0) descend(root, 1);
  }
  /** Makes a rule the current one, and says whether it covers the file. */
  start(ranked, doc) {
    this.current = ranked;
    this.currentDoc = doc;
    return this.covers(doc);
  }
  covers(doc) {
    if (!this.current) return false;
    const { rule, rank } = this.current;
    if (this.lastCovered?.doc !== doc)
      this.lastCovered = { doc, known: cached(this.covered, doc, () => []) };
    const { known } = this.lastCovered;
    known[rank] ??= this.snapshot.workspace.covers(rule, doc.path, doc.dialect);
    return known[rank];
  }
  display(path) {
    return this.snapshot.workspace.display(path);
  }
  matcher(selector) {
    return cached(this.matchers, selector, () => new Matcher(selector));
  }
  surroundings() {
    const { current, readings: readings2 } = this;
    const { workspace } = this.snapshot;
    const mayChange = (doc) => current !== void 0 && workspace.covers(current.rule, doc.path, doc.dialect);
    return {
      usersOf: (doc) => mayChange(doc) ? readings2.get(doc) ?? 1 : Number.POSITIVE_INFINITY,
      display: (path) => workspace.display(path)
    };
  }
  inScope(key, compute) {
    const scope = this.snapshot.scopes.of(this.entry);
    const facts = cached(this.snapshot.facts, key, () => /* @__PURE__ */ new Map());
    return cached(facts, scope.id, () => {
      const { entries, broken } = scope.members();
      return compute({
        roots: entries.map(({ root }) => root),
        incomplete: broken.length > 0 || entries.some(({ absent }) => absent)
      });
    });
  }
  report(report, where) {
    const { doc } = report;
    if (!this.current || !this.covers(doc)) return;
    const { rule, rank } = this.current;
    if (rule.decidedOnly && report.truth !== Truth.Yes) return;
    const { workspace } = this.snapshot;
    const hits = cached(this.hits, doc, () => /* @__PURE__ */ new Map());
    const hit = cached(hits, `${rank} ${report.start} ${report.end} ${report.detail ?? ""}`, () => {
      const name = workspace.targets.get(doc.path)?.name ?? doc.path;
      return new Hit(rule, rank, report, { today: this.today, name, shown: () => workspace.display(name) });
    });
    if (report.truth > hit.report.truth) hit.report = report;
    if (!where || !report.plan || report.truth !== Truth.Yes) return;
    hit.bindings.push(report.captures);
    const places = cached(this.holdsIn, hit, () => /* @__PURE__ */ new Set());
    if (where instanceof Place && !places.has(where)) hit.places.push(where);
    places.add(where instanceof Place ? where : readingKey(where));
  }
};

// src/lint/time-limit.ts
import { createContext, Script } from "node:vm";
var sandbox;
function finishesWithin(milliseconds, job) {
  sandbox ??= { script: new Script("job()"), context: createContext({}) };
  sandbox.context.job = job;
  try {
    sandbox.script.runInContext(sandbox.context, { timeout: Math.ceil(milliseconds) });
    return true;
  } catch (error) {
    if (isOutOfStack(error) || error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  } finally {
    sandbox.context.job = void 0;
  }
}

// src/lint/checker.ts
var BASE_MILLISECONDS = 3e3;
var MILLISECONDS_PER_MEGABYTE = 1e3;
function perFileChecks(all) {
  const checks = all.filter(({ rule }) => rule.check.file);
  const always = checks.filter(({ rule }) => rule.check.needs === void 0);
  if (always.length === checks.length) return () => checks;
  const anyNeeded = new RegExp(
    checks.flatMap(({ rule }) => rule.check.needs ?? []).sort().map(escapeRegExp).join("|")
  );
  return (text3) => anyNeeded.test(text3) ? checks.filter(({ rule }) => text3.includes(rule.check.needs ?? "")) : always;
}
var Checker = class {
  constructor(workspace, baseline) {
    this.failures = [];
    this.stopped = /* @__PURE__ */ new Set();
    this.plans = /* @__PURE__ */ new Map();
    this.planFor = (dialect2) => cached(this.plans, dialect2, () => {
      const all = this.workspace.config.rules.map((rule, rank) => ({ rule, rank }));
      const ranked = all.filter(({ rule }) => suits(rule, dialect2, true) && !this.stopped.has(rule));
      const probes = new SelectorIndex(dialect2.ignoreCase === true);
      for (const item of ranked)
        for (const probe of item.rule.check.probes) probes.add(probe.selector, { ...item, probe });
      return {
        probes,
        perFile: perFileChecks(ranked),
        perReading: ranked.filter(({ rule }) => rule.check.reading),
        needsGuard: ranked.some(({ rule }) => rule.check.hasRegex && !rule.builtIn),
        scoped: ranked.some(({ rule }) => rule.check.scoped)
      };
    });
    this.workspace = workspace;
    this.baseline = baseline;
    this.today = workspace.options.today ?? (/* @__PURE__ */ new Date()).toISOString().slice(0, 10);
  }
  /** Setting up the guard costs as much as checking a file, so give it several groups at a time. */
  check(snapshot, groups) {
    return this.evaluate(snapshot, groups).map((found, index) => {
      const all = found.filter(({ report }) => snapshot.layout.groupOf(report.doc.path) === groups[index]);
      if (this.workspace.options.listing) return { hits: all, suppressed: [] };
      const checked = { hits: [], suppressed: [] };
      for (const hit of all)
        checked[isSuppressed(hit.report.doc, hit.rule.id, hit.report.start) ? "suppressed" : "hits"].push(hit);
      return this.baseline ? { ...checked, hits: this.baseline.newOnes(checked.hits) } : checked;
    });
  }
  evaluate(snapshot, groups) {
    const forests = groups.map((group) => snapshot.forest(group));
    const entries = forests.flatMap((forest) => forest.entries);
    const results = [];
    let evaluation;
    const runRest = () => {
      while (results.length < forests.length) {
        evaluation = new Evaluation(snapshot, this.planFor, this.today);
        results.push(evaluation.run(forests[results.length]));
      }
    };
    while (entries.some(({ root }) => this.planFor(root.doc.dialect).needsGuard)) {
      const done = results.length;
      const size = forests[done]?.entries.flatMap(({ docs }) => [...docs]).reduce((sum, { text: text3 }) => sum + text3.length, 0) ?? 0;
      if (finishesWithin(BASE_MILLISECONDS + size / 2 ** 20 * MILLISECONDS_PER_MEGABYTE, runRest)) break;
      if (results.length > done) continue;
      const rule = evaluation?.current?.rule;
      if (!rule?.check.hasRegex) break;
      this.stopped.add(rule);
      this.plans.clear();
      const message = `the rule "${rule.id}" was stopped here for the rest of the run, because its regex ran away`;
      this.failures.push({ file: evaluation?.currentDoc?.path ?? groups[done].paths[0], message });
    }
    while (results.length < forests.length) {
      try {
        runRest();
      } catch (error) {
        if (!isOutOfStack(error)) throw error;
        this.failures.push({
          file: groups[results.length].paths[0],
          message: "not checked, because it is nested too deeply for these rules"
        });
        results.push([]);
      }
    }
    return results;
  }
};

// src/lint/includes.ts
import { posix as posix5 } from "node:path";
var NOT_FOUND = { files: [], absent: true };
function isGlob(target) {
  return /[*?[{]/.test(target);
}
var IncludeResolver = class {
  constructor(workspace) {
    this.known = /* @__PURE__ */ new Map();
    this.workspace = workspace;
  }
  /** `from` is the including file, and `main` the file that the reading began with. */
  resolve(target, dialect2, from, main) {
    const { includes } = dialect2;
    if (!includes) return NOT_FOUND;
    const own = includes.from !== "main" && !target.startsWith("/") ? [directoryOf2(from)] : [];
    const bases = own.length > 0 && includes.from === "file" ? own : [...own, ...mainDirectories(main, dialect2)];
    return cached(this.known, [dialect2.name, target, ...bases].join("\0"), () => {
      const candidates2 = this.candidates(target, includes, bases).filter((path) => !isOutside(path));
      for (const candidate of candidates2) {
        for (const suffix of ["", ...includes.suffixes ?? []]) {
          const { files, broken } = this.workspace.tree.expand(candidate + suffix);
          if (files.length > 0 || broken)
            return { files: files.filter((file2) => !suffix || !includes.skips?.test(file2)), absent: broken };
        }
      }
      const submodule = this.workspace.options.source.submodules?.().find((top) => candidates2.some((path) => isBelow(path, top)));
      if (submodule) return { ...NOT_FOUND, submodule };
      const isEmpty2 = (path) => directoryOf2(target) !== "" && this.workspace.tree.namesIn(directoryOf2(path)) !== void 0;
      return isGlob(target) && candidates2.some(isEmpty2) ? { files: [], absent: false } : NOT_FOUND;
    });
  }
  candidates(target, includes, bases) {
    const below = (directory, path2) => posix5.normalize(joinPath(directory, path2));
    if (!target.startsWith("/")) return bases.map((base) => below(base, target));
    const path = posix5.normalize(target);
    const root = this.workspace.config.roots.find(
      ({ deployed }) => path === deployed || path.startsWith(`${deployed}/`)
    );
    if (root) return [posix5.join(root.path, `.${path.slice(root.deployed.length)}`)];
    const segments = path.slice(1).split("/");
    const shortest = includes.homes?.includes(posix5.dirname(path)) ? 1 : 2;
    const rests = segments.map((_, index) => segments.slice(index)).filter((rest) => rest.length >= shortest);
    return bases.flatMap((base) => rests.map((rest) => below(base, rest.join("/"))));
  }
};
function mainDirectories(main, dialect2) {
  const directories = [directoryOf2(main)];
  if (dialectByName(main) === dialect2 && /(?:^|\/)[a-z]+\.conf(?:\.\w+)?$/.test(main)) return directories;
  while (directories[directories.length - 1] !== "") directories.push(directoryOf2(directories[directories.length - 1]));
  return directories;
}
var statementPatterns = /* @__PURE__ */ new WeakMap();
function apparentTargets(text3, includes) {
  const pattern2 = cached(statementPatterns, includes, () => {
    const gap = String.raw`(?:\s|#.*[\r\n]|/\*[^*]{0,200}\*/|\+glob|required\(){0,200}`;
    const target = String.raw`"([^"\r\n]+)"|'([^'\r\n]+)'|([^\s;"']+)`;
    return new RegExp(
      String.raw`^[ \t]*#.*|(?<![\w-])(?:${includes.names.join("|")})(?:["'](?=\s)|(?![\w-]))${gap}(?:${target})(?:,\s*"([^"\r\n]+)")?`,
      "gim"
    );
  });
  return [...text3.matchAll(pattern2)].flatMap((found) => found.slice(1).filter(Boolean));
}

// src/lint/layout.ts
var MAX_SEARCHED_BYTES = 16 << 20;
var Layout = class {
  constructor(workspace) {
    /** The dialect that an included file takes from a file that seems to include it. */
    this.inherited = /* @__PURE__ */ new Map();
    this.groups = /* @__PURE__ */ new Map();
    this.mains = /* @__PURE__ */ new Map();
    this.byDialect = /* @__PURE__ */ new Map();
    this.workspace = workspace;
    this.resolver = new IncludeResolver(workspace);
    if (this.includesMatter()) this.search();
  }
  groupOf(path) {
    return cached(this.groups, path, () => ({ paths: [path], tops: [path] }));
  }
  /** A file's dialect, as far as that can be told without parsing what includes it. */
  dialectOf(path) {
    return this.workspace.assigned(path) ?? this.inherited.get(path) ?? this.workspace.identify(path);
  }
  /** Every file in the repository that is, by itself, of this dialect or of one made from it. */
  filesLike(dialect2) {
    return cached(this.byDialect, dialect2, () => this.workspace.paths.filter((path) => this.isLike(path, dialect2)));
  }
  isLike(path, dialect2) {
    const { workspace } = this;
    if (workspace.tree.isLink(path) && !workspace.targets.has(path)) return false;
    if (workspace.isSealed(path)) return true;
    const other = workspace.identify(path);
    return other === dialect2 || dialect2.references !== void 0 && other?.references === dialect2.references;
  }
  /** Whether a file seems to be a whole config that includes others, and so a scope of its own. */
  startsGraph(path, { includes }) {
    if (this.groupOf(path).paths.length === 1) return false;
    return cached(this.mains, path, () => includes?.main?.test(this.workspace.text(path) ?? "") ?? true);
  }
  mayTakePart(path) {
    const declared = this.workspace.declared(path);
    return declared ? declared.includes !== void 0 : this.workspace.mayBeConfig(path);
  }
  includesMatter() {
    const { config, targets } = this.workspace;
    const hasIncludes = (name) => config.dialects.get(name)?.includes !== void 0;
    if (config.rules.length > 0 && config.rules.every((rule) => rule.dialects?.some(hasIncludes) === false))
      return false;
    return [...targets.keys()].some((path) => this.mayTakePart(path));
  }
  search() {
    const { workspace } = this;
    const partition = new Partition();
    const linked = /* @__PURE__ */ new Set();
    const targetsByFile = /* @__PURE__ */ new Map();
    const followed = /* @__PURE__ */ new Set();
    for (const main of workspace.paths) {
      const text3 = this.searchableText(main);
      const dialect2 = text3 && /include|import/i.test(text3) ? workspace.identify(main, text3) : void 0;
      const includes = dialect2?.includes;
      if (!text3 || !includes) continue;
      const queue = [main];
      for (const from of queue) {
        const read = () => apparentTargets(from === main ? text3 : workspace.text(from) ?? "", includes);
        for (const target of cached(targetsByFile, `${dialect2.name} ${from}`, read)) {
          for (const file2 of this.resolver.resolve(target, dialect2, from, main).files) {
            if (file2 === from || (workspace.assigned(file2) ?? dialect2).includes !== includes) continue;
            partition.join(from, file2);
            linked.add(from).add(file2);
            this.inherited.set(file2, dialect2);
            const reading2 = `${file2}\0${directoryOf2(main)}`;
            if (!followed.has(reading2)) queue.push(file2);
            followed.add(reading2);
          }
        }
      }
    }
    for (const paths of groupBy([...linked].sort(), (path) => partition.find(path)).values()) {
      const group = { paths, tops: paths.filter((path) => !this.inherited.has(path)) };
      for (const path of paths) this.groups.set(path, group);
    }
  }
  searchableText(path) {
    const { workspace } = this;
    if (!this.mayTakePart(path) || workspace.tree.isLink(path) && !workspace.targets.has(path)) return void 0;
    try {
      if (!workspace.declared(path) && workspace.options.source.size(path) > MAX_SEARCHED_BYTES) return void 0;
    } catch {
      return void 0;
    }
    return workspace.text(path);
  }
};

// src/lint/result.ts
function emptyResult() {
  return {
    findings: [],
    beforeFixes: [],
    fixed: [],
    changes: [],
    failures: [],
    files: 0,
    skipped: 0,
    binary: [],
    idleRules: []
  };
}
function byPosition(a, b) {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

// src/lint/scopes.ts
function scopeKind({ references, includes }) {
  return references?.scope ?? (includes ? "graph-or-directory" : "directory");
}
function isGraph({ docs, broken, root: { doc } }) {
  return docs.size + broken.length > 1 && (doc.dialect.includes?.main?.test(doc.text) ?? true);
}
function once(compute) {
  let value;
  return () => {
    value ??= compute();
    return value;
  };
}
var Scopes = class {
  constructor(workspace, layout, forestOf) {
    this.known = /* @__PURE__ */ new Map();
    this.workspace = workspace;
    this.layout = layout;
    this.forestOf = forestOf;
  }
  release() {
    this.known = /* @__PURE__ */ new Map();
  }
  /** The scope of an entry. A `definition` in it may be reached from further away. */
  of(entry, definition) {
    const { path, dialect: dialect2 } = entry.root.doc;
    const kind2 = scopeKind(dialect2);
    if (kind2 === "graph" || kind2 !== "directory" && isGraph(entry)) return this.graphScope(entry);
    if (kind2 === "graph-or-loose") return this.looseScope(dialect2);
    const directory = directoryOf2(path);
    const further = (definition && dialect2.references?.reachedFrom?.(definition, directory, this.workspace)) ?? [];
    const id = `${dialect2.name} ${further.length > 0 ? "around" : "in"} ${directory}`;
    const filesOf = () => [.../* @__PURE__ */ new Set([directory, ...further])].flatMap((at2) => this.workspace.tree.filesIn(at2));
    const isMember = (file2) => this.layout.isLike(file2, dialect2) || dialect2.optIn === true && this.workspace.targets.has(file2);
    return this.scope(
      id,
      dialect2,
      () => filesOf().filter(isMember),
      (other) => isGraph(other) ? "bystanders" : "entries"
    );
  }
  /**
   * An include graph. If a glob in it finds nothing here (`sites-enabled/*` is often made on deployment), the loose
   * files below the main config may be what it finds there.
   */
  graphScope(entry) {
    const { path, dialect: dialect2 } = entry.root.doc;
    const reaches = (file2) => entry.openEnded && isBelow(file2, directoryOf2(path));
    const files = () => [path, ...entry.openEnded ? this.layout.filesLike(dialect2).filter(reaches) : []];
    return this.scope(`${dialect2.name} from ${path}`, dialect2, files, (other) => {
      if (other.root.doc.path === path) return "entries";
      return reaches(other.root.doc.path) && !isGraph(other) ? "bystanders" : void 0;
    });
  }
  /** All files that are in no graph. A graph whose globs find nothing here may use them too. */
  looseScope(dialect2) {
    const files = () => {
      const all = this.layout.filesLike(dialect2).filter((file2) => !this.layout.inherited.has(file2));
      const loose = all.filter((file2) => !this.layout.startsGraph(file2, dialect2));
      const above = new Set(
        loose.flatMap((file2) => file2.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/")))
      );
      return all.filter((file2) => !this.layout.startsGraph(file2, dialect2) || above.has(directoryOf2(file2)));
    };
    return this.scope(`${dialect2.name} loose`, dialect2, files, (other) => {
      if (!isGraph(other)) return "entries";
      return other.openEnded ? "bystanders" : void 0;
    });
  }
  scope(id, dialect2, files, roleOf) {
    return cached(this.known, id, () => {
      const groups = once(() => [...new Set(files().map((path) => this.layout.groupOf(path)))]);
      const members = once(() => this.gather(groups(), dialect2, roleOf));
      return { id, groups, members, table: once(() => new SymbolTable(members())) };
    });
  }
  gather(groups, dialect2, roleOf) {
    const members = { entries: [], bystanders: [], broken: [] };
    for (const forest of groups.map(this.forestOf)) {
      const reached = new Set(forest.entries.flatMap((entry) => entry.broken));
      members.broken.push(...[...forest.broken.keys()].filter((file2) => !reached.has(file2)));
      for (const entry of forest.entries) {
        const role = entry.root.doc.dialect.references === dialect2.references ? roleOf(entry) : void 0;
        if (role) members[role].push(entry);
        if (role) members.broken.push(...entry.broken);
      }
    }
    return members;
  }
};

// src/lint/shard.ts
var FILE_COST = 500;
function scopeNames(path, workspace, layout) {
  const dialect2 = workspace.identify(path);
  if (!dialect2) return [];
  const scoped = dialect2.references !== void 0 || workspace.config.rules.some((rule) => !rule.builtIn && rule.check.scoped);
  const kind2 = scopeKind(dialect2);
  if (!scoped || kind2 === "graph" || layout.startsGraph(path, dialect2)) return [];
  if (kind2 === "graph-or-loose") return [dialect2.name];
  return [`${dialect2.name} ${directoryOf2(path)}`];
}
function sizeOf(path, workspace) {
  try {
    return workspace.declared(path) || workspace.mayBeConfig(path) ? workspace.options.source.size(path) + FILE_COST : 0;
  } catch {
    return 0;
  }
}
function groupsOfShard(groups, { index, count }, workspace, layout) {
  const partition = new Partition();
  for (const group of groups) {
    for (const name of group.tops.flatMap((path) => scopeNames(path, workspace, layout))) partition.join(name, group);
  }
  const sorted = groups.toSorted((a, b) => a.paths[0] < b.paths[0] ? -1 : 1);
  const parcels = [...groupBy(sorted, (group) => partition.find(group)).values()].map((members) => ({
    members,
    size: members.flatMap(({ paths }) => paths).reduce((sum, path) => sum + sizeOf(path, workspace), 0)
  }));
  const loads = Array.from({ length: Math.min(count, parcels.length) }, () => 0);
  return parcels.sort((a, b) => b.size - a.size).flatMap(({ members, size }) => {
    const lightest = loads.reduce((best2, load, at2) => load < loads[best2] ? at2 : best2, 0);
    loads[lightest] += size;
    return lightest === index - 1 ? members : [];
  });
}

// src/lint/forest.ts
var MAX_INCLUDE_DEPTH = 100;
var MAX_EXPANDED_NODES = 2e7;
var EntryReader = class {
  constructor(main, layout, read) {
    this.includes = /* @__PURE__ */ new Map();
    this.extents = /* @__PURE__ */ new Map();
    this.open = /* @__PURE__ */ new Set();
    this.layout = layout;
    this.read = read;
    this.entry = {
      root: Place.root(main, this.includes),
      docs: /* @__PURE__ */ new Set([main]),
      broken: [],
      absent: false,
      openEnded: false
    };
    const names2 = main.dialect.includes?.names;
    if (!names2 || !new RegExp(names2.join("|"), "i").test(main.text)) return;
    const { nodes, depth } = this.follow(main);
    const own = [...this.entry.docs].reduce((sum, doc) => sum + doc.text.length, 0);
    if (depth > MAX_DEPTH) this.refusal = `with its includes it is nested deeper than ${MAX_DEPTH} levels`;
    else if (nodes > MAX_EXPANDED_NODES + own)
      this.refusal = `its includes expand to more than ${MAX_EXPANDED_NODES / 1e6} million statements`;
  }
  follow(doc) {
    const extent = { nodes: 1, depth: 0, cyclic: false };
    if (this.open.size >= MAX_INCLUDE_DEPTH) {
      this.refusal = `its includes are nested deeper than ${MAX_INCLUDE_DEPTH} levels`;
      return extent;
    }
    this.open.add(doc);
    const statements = [];
    eachNode(doc.root, (node, depth) => {
      extent.nodes++;
      extent.depth = Math.max(extent.depth, depth);
      if (node.type === "statement" && doc.dialect.includes?.names.includes(node.name)) statements.push([node, depth]);
    });
    for (const [node, depth] of statements) this.include(doc, node, depth, extent);
    this.open.delete(doc);
    this.extents.set(doc, extent);
    return extent;
  }
  include(doc, node, depth, extent) {
    const { entry } = this;
    const { dialect: dialect2 } = doc;
    const target = dialect2.includes?.target ? dialect2.includes.target(node) : node.words.slice(1).at(-1);
    if (target === void 0) return;
    const unknown = doc.template?.inWord.test(target) === true;
    const found = unknown ? void 0 : this.layout.resolver.resolve(target, dialect2, doc.path, entry.root.doc.path);
    const inclusion = { docs: [], absent: found?.absent ?? true };
    entry.openEnded ||= inclusion.absent && (unknown || isGlob(target));
    if (found?.submodule) entry.broken.push(new Broken(found.submodule, "it is a submodule"));
    for (const path of found?.files ?? []) {
      const included = this.read(path, dialect2);
      if (included instanceof Broken) {
        entry.broken.push(included);
        inclusion.absent = true;
      } else if (this.open.has(included) || this.extents.get(included)?.cyclic) extent.cyclic = true;
      else {
        entry.docs.add(included);
        inclusion.docs.push(included);
        const inner = this.extents.get(included) ?? this.follow(included);
        extent.nodes += inner.nodes;
        extent.depth = Math.max(extent.depth, depth + inner.depth);
        extent.cyclic ||= inner.cyclic;
      }
    }
    entry.absent ||= inclusion.absent;
    this.includes.set(node, inclusion);
  }
};
function buildForest(group, workspace, layout, read) {
  const forest = { entries: [], broken: /* @__PURE__ */ new Map() };
  const included = /* @__PURE__ */ new Set();
  const readIncluded = (path, dialect2) => {
    const chosen = workspace.assigned(path) ?? dialect2;
    const doc = read(path, chosen);
    if (doc instanceof Broken) forest.broken.set(doc, chosen);
    return doc;
  };
  const rank = (path) => layout.inherited.has(path) ? 2 - Number(dialectByName(path) !== void 0) : 0;
  for (const path of group.paths.toSorted((a, b) => rank(a) - rank(b))) {
    if (included.has(path)) continue;
    const dialect2 = dialectOfTop(path, workspace, forest.broken.size > 0 ? layout.inherited.get(path) : void 0);
    if (dialect2 instanceof Broken) forest.broken.set(dialect2, void 0);
    const main = dialect2 && !(dialect2 instanceof Broken) ? readIncluded(path, dialect2) : void 0;
    if (!main || main instanceof Broken) continue;
    const { entry, refusal } = new EntryReader(main, layout, readIncluded);
    if (refusal) forest.broken.set(new Broken(path, refusal), main.dialect);
    else forest.entries.push(entry);
    for (const doc of [...entry.docs, ...entry.broken]) if (doc !== main) included.add(doc.path);
  }
  forest.entries = forest.entries.filter(({ root }) => !included.has(root.doc.path));
  return forest;
}
function dialectOfTop(path, workspace, hint) {
  const known = workspace.assigned(path) ?? hint ?? workspace.declared(path);
  if (known) return known;
  const file2 = workspace.mayBeConfig(path) ? workspace.load(path) : void 0;
  const target = workspace.targets.get(path);
  const fallback = () => target && workspace.fallbackDialect(target);
  if (!(file2 instanceof Broken)) return workspace.identify(path, file2?.text) ?? fallback();
  return file2.refusal === TOO_LARGE && !looksLikeConfig(path) ? fallback() : file2;
}

// src/lint/snapshot.ts
var Snapshot = class _Snapshot {
  constructor(workspace, layout, changed = /* @__PURE__ */ new Map()) {
    /** What rules have worked out about whole scopes. It outlives the trees. */
    this.facts = /* @__PURE__ */ new Map();
    this.forests = /* @__PURE__ */ new Map();
    this.workspace = workspace;
    this.layout = layout;
    this.changed = changed;
    this.scopes = new Scopes(workspace, layout, (group) => this.forest(group));
  }
  forest(group) {
    const read = (path, dialect2) => this.changed.get(path) ?? this.workspace.document(path, dialect2);
    return cached(this.forests, group, () => buildForest(group, this.workspace, this.layout, read));
  }
  /** A later moment, with new versions of some files. */
  with(docs) {
    const next = new _Snapshot(
      this.workspace,
      this.layout,
      new Map([...this.changed, ...docs.map((doc) => [doc.path, doc])])
    );
    const stale = new Set(docs.map(({ path }) => this.layout.groupOf(path)));
    for (const [group, forest] of this.forests) if (!stale.has(group)) next.forests.set(group, forest);
    return next;
  }
  /** Lets go of all trees. */
  release() {
    this.forests = /* @__PURE__ */ new Map();
    this.scopes.release();
    this.workspace.release();
  }
};

// src/lint/lint.ts
var KEPT_FOR_FIXING = 8 << 20;
var BATCH_TEXT = 1 << 17;
function lint(options) {
  return new Run(options).finish();
}
function baselineOf(options, workspace) {
  if (!options.base) return void 0;
  const { source, renames, config = options.config } = options.base;
  const inBase = new Set(source.list());
  const paths = [...workspace.targets.values()].flatMap(({ names: names2 }) => names2.map((name) => renames?.get(name) ?? name)).filter((path) => inBase.has(path));
  const { dialect: dialect2, today } = options;
  return new Baseline(lint({ source, paths, config, dialect: dialect2, today }).findings, renames);
}
var Run = class {
  constructor(options) {
    this.result = emptyResult();
    /** The findings of each group that has no fixes. */
    this.found = /* @__PURE__ */ new Map();
    this.options = options;
    this.workspace = new Workspace(options);
    this.snapshot = new Snapshot(this.workspace, new Layout(this.workspace));
    this.checker = new Checker(this.workspace, baselineOf(options, this.workspace));
    this.units = new Units(this.snapshot, this.checker);
    this.idle = new Set(options.config.rules.filter((rule) => !rule.builtIn));
  }
  finish() {
    const { options, workspace, snapshot, result } = this;
    let groups = [...new Set([...workspace.targets.keys()].map((path) => snapshot.layout.groupOf(path)))];
    if (options.shard) groups = groupsOfShard(groups, options.shard, workspace, snapshot.layout);
    if ((options.shard?.index ?? 1) === 1) result.skipped = workspace.skipped.length;
    for (const batch of this.batches(groups)) this.check(batch);
    const outcomes = this.fix();
    const untouched = [...result.findings, ...[...this.found.values()].flat()];
    result.findings = [...untouched, ...outcomes.flatMap(({ findings }) => findings)].sort(byPosition);
    result.beforeFixes = [...untouched, ...outcomes.flatMap(({ beforeFixes }) => beforeFixes)].sort(byPosition);
    result.fixed = outcomes.flatMap(({ fixed }) => fixed).sort(byPosition);
    result.changes = outcomes.flatMap(({ changes }) => changes);
    result.failures.push(...this.checker.failures);
    result.idleRules = [...this.idle].filter((rule) => this.isIdleEverywhere(rule)).map(({ id }) => id);
    return result;
  }
  /** Parses the groups that some rule applies to, a few at a time, and lets go of their trees in between. */
  *batches(groups) {
    const { options, workspace } = this;
    const guarded = options.config.rules.some((rule) => !rule.builtIn && rule.check.hasRegex);
    for (let done = 0; done < groups.length; ) {
      if (this.units.isEmpty || workspace.held > KEPT_FOR_FIXING) this.snapshot.release();
      options.progress?.("Checking", done, groups.length);
      const batch = [];
      const full = workspace.held + (guarded ? BATCH_TEXT : 1);
      for (; done < groups.length && workspace.held < full; done++)
        if (this.read(groups[done])) batch.push(groups[done]);
      yield batch;
    }
  }
  /** When only some files are checked, most rules meet none of them. Only globs that match nothing at all are news. */
  isIdleEverywhere({ selects }) {
    if (!this.options.paths && !this.options.shard) return true;
    return selects !== void 0 && !this.workspace.paths.some(selects);
  }
  /** Whether any rule applies to a file. */
  isCovered(path, dialect2) {
    const { workspace } = this;
    for (const rule of this.idle) if (workspace.covers(rule, path, dialect2)) this.idle.delete(rule);
    return workspace.config.rules.some((rule) => workspace.covers(rule, path, dialect2));
  }
  /** Parses and counts a group's files, and says whether any rule applies to them. */
  read(group) {
    const { workspace, result } = this;
    const targets = group.paths.filter((path) => workspace.targets.has(path));
    const declared = group.paths.length === 1 ? workspace.declared(targets[0]) : void 0;
    const counted = declared && !this.isCovered(targets[0], declared) ? 0 : this.readForest(group, new Set(targets));
    result.files += counted;
    result.skipped += targets.length - counted;
    return counted > 0;
  }
  /** Returns how many of the `targets` some rule applied to. */
  readForest(group, targets) {
    const { workspace, snapshot, result } = this;
    const forest = snapshot.forest(group);
    const checked = /* @__PURE__ */ new Set();
    for (const [{ path, error, refusal }, dialect2] of forest.broken) {
      if (!targets.has(path) || checked.has(path) || dialect2 && !this.isCovered(path, dialect2)) continue;
      const file2 = workspace.targets.get(path)?.name ?? path;
      if (error) result.findings.push(syntaxFinding(error, workspace.text(path) ?? "", file2));
      if (refusal) result.failures.push({ file: file2, message: `not checked, because ${refusal}` });
      if (error || refusal) checked.add(path);
      else if (dialect2) result.binary.push(file2);
    }
    for (const { docs } of forest.entries) {
      for (const { path, dialect: dialect2 } of docs) if (targets.has(path) && this.isCovered(path, dialect2)) checked.add(path);
    }
    return checked.size;
  }
  check(groups) {
    const { fix, listing } = this.options;
    for (const [index, { hits }] of this.checker.check(this.snapshot, groups).entries()) {
      const group = groups[index];
      const first = fix ? hits.find((hit) => hit.fixable) : void 0;
      if (first && this.units.hasRoomFor(group)) {
        this.units.add(group, hits);
        continue;
      }
      if (first) this.result.failures.push({ file: first.file, message: `not fixed, because ${NEEDS_MEMORY}` });
      const findings = hits.map((hit) => hit.toFinding(void 0, listing));
      this.found.set(group, findings);
    }
  }
  fix() {
    const { snapshot, workspace } = this;
    let sets = 0;
    return this.units.list(this.found.keys()).map((unit, done, { length }) => {
      this.options.progress?.("Fixing", done, length);
      for (const group of unit) this.found.delete(group);
      const outcome = settle(unit, snapshot, this.checker, () => sets++);
      if (workspace.held > KEPT_FOR_FIXING) snapshot.release();
      return outcome;
    });
  }
};

// src/library/config.ts
import fs4 from "node:fs";
import nodePath4 from "node:path";
import { fileURLToPath } from "node:url";

// src/files/config-on-disk.ts
import fs3 from "node:fs";
import nodePath3 from "node:path";
function configOnDisk(file2, root, cwd) {
  const path = file2 === void 0 ? void 0 : relativePath(root, realLocation(file2));
  const here = relativePath(root, cwd);
  const fallback = isOutside(here) ? "" : here;
  return readConfig(path, (name) => fs3.readFileSync(nodePath3.resolve(root, name)), {
    directory: path !== void 0 && isOutside(path) ? fallback : void 0,
    display: (name) => relativePath(cwd, nodePath3.resolve(root, name))
  });
}

// src/library/config.ts
function configAt(path) {
  const cwd = fs4.realpathSync.native(process.cwd());
  const file2 = path === void 0 ? void 0 : realLocation(path instanceof URL ? fileURLToPath(path) : path);
  const location = locate(file2 ? nodePath4.dirname(file2) : cwd);
  return { ...configOnDisk(file2 ?? location.config, location.root, cwd), location };
}

// src/library/unist.ts
function positionOf({ lines }, { start, end }) {
  return { start: { ...lines.pointOf(start), offset: start }, end: { ...lines.pointOf(end), offset: end } };
}
function toUnist(doc, each) {
  function convert(node) {
    const { type, name } = node;
    const [args, position] = [node.words.slice(1), positionOf(doc, node)];
    let made;
    if (type === "block") made = { type, name, args, children: node.children.map(convert), position };
    else if (type === "statement") made = { type, name, args, position };
    else made = { type: type === "raw" ? "raw" : "comment", value: doc.slice(node), position };
    each?.(made, node);
    return made;
  }
  return {
    type: "root",
    dialect: doc.dialect.name,
    children: doc.root.children.map(convert),
    position: positionOf(doc, doc.root)
  };
}

// src/library/origins.ts
var readings = /* @__PURE__ */ new WeakMap();
var origins = /* @__PURE__ */ new WeakMap();
function publish(reading2) {
  const { doc } = reading2;
  const root = toUnist(doc, (made, node) => origins.set(made, { doc, node }));
  readings.set(root, reading2);
  if (root.position) readings.set(root.position, reading2);
  return root;
}
function readingOf(tree) {
  return readings.get(tree) ?? (tree.position && readings.get(tree.position));
}
function originOf(made, doc) {
  const known = origins.get(made);
  if (known || !doc || !made.position) return known?.node.type === made.type ? known : void 0;
  const byStart = doc.remember(originOf, () => {
    const nodes = [];
    eachNode(doc.root, (node2) => nodes.push(node2));
    return groupBy(nodes, ({ start: start2 }) => start2);
  });
  const { start, end } = made.position;
  const node = byStart.get(start.offset ?? -1)?.find((found) => found.type === made.type && found.end === end.offset);
  return node && { doc, node };
}

// src/library/read.ts
import nodePath5 from "node:path";
function pathOf(file2, config) {
  const absolute = realLocation(nodePath5.resolve(file2.cwd, file2.path ?? "<input>"));
  return relativePath(config?.location.root ?? file2.cwd, absolute);
}
function decodeFile(file2) {
  const { value = "" } = file2;
  if (typeof value !== "string") return decode(value) ?? file2.fail("This is not a text file.", { source: "bracelint" });
  const bom = value.startsWith("\uFEFF");
  return { text: value.slice(Number(bom)), encoding: { charset: "utf-8", bom } };
}
function dialectOf(path, text3, name, config) {
  if (name === void 0)
    return config?.assigned(path) ?? dialectByName(path) ?? dialectByContent(path, text3) ?? generic;
  const dialect2 = dialectNamed(config?.dialects ?? builtInDialects, name);
  if (typeof dialect2 === "string") throw new UserError(dialect2);
  return dialect2;
}
function readFile(file2, name, config, reader) {
  const { text: text3, encoding } = decodeFile(file2);
  const path = pathOf(file2, config);
  const doc = readDocument(path, text3, dialectOf(path, text3, name, config), reader);
  return { doc, encoding, wasString: typeof file2.value === "string", forced: name !== void 0 };
}

// src/library/print.ts
function assigns({ assign }) {
  return assign !== void 0 && (assign.lists === true || assign.value === "line");
}
function inQuotes(word, quote4 = '"') {
  return quote4 + word.replaceAll(quote4, `\\${quote4}`) + quote4;
}
function asWord(word) {
  return word === "" || /[\s;{}"'#]/.test(word) ? inQuotes(word) : word;
}
function asValue(word, dialect2) {
  if (!dialect2.assign?.lists) return asWord(word);
  return /^(?:-?\d+(?:\.\d+)?|true|false|null)$/.test(word) ? word : inQuotes(word);
}
function printHead({ type, name, args }, dialect2) {
  const own = dialect2.write?.([name, ...args], type === "block", asWord);
  if (own !== void 0) return own;
  const isJson = dialect2.commas === "required";
  const key = isJson || assigns(dialect2) && !/^[\w.-]+$/.test(name) ? inQuotes(name) : asWord(name);
  if (type === "block")
    return name === "" ? "" : [isJson ? `${key}:` : key, ...args.map((arg) => asValue(arg, dialect2))].join(" ");
  if (!assigns(dialect2)) return [key, ...args.map(asWord)].join(" ") + (dialect2.semicolon ? ";" : "");
  const operator = dialect2.assign?.operators.find((candidate) => /^[=:]/.test(candidate));
  const values = args.map((arg) => asValue(arg, dialect2));
  const value = dialect2.assign?.lists && args.length !== 1 ? `[${values.join(", ")}]` : values.join(" ");
  return `${key}${operator === ":" ? "" : " "}${operator} ${value}`;
}

// src/library/word-edits.ts
function locateWords(doc, node) {
  const code2 = doc.view("code").slice(0, node.end);
  const found = [];
  let at2 = node.start;
  for (const word of node.words) {
    const forms = [inQuotes(word), inQuotes(word, "'"), word].map((text3) => ({
      text: text3,
      start: text3 ? code2.indexOf(text3, at2) : -1
    }));
    const [first] = forms.filter(({ start }) => start >= 0).sort((a, b) => a.start - b.start);
    if (!first) return void 0;
    at2 = first.start + first.text.length;
    found.push({ start: first.start, end: at2, quote: first.text === word ? "" : first.text[0] });
  }
  return found;
}
function kindOf(word) {
  if (/^[A-Za-z_][\w-]*[.([]/.test(word)) return "expression";
  return /^(?!(?:true|false|null)$)[A-Za-z_][\w-]*$/.test(word) ? "name" : "text";
}
var WordEditor = class {
  constructor(doc, node, places) {
    this.edits = [];
    this.doc = doc;
    this.node = node;
    this.places = places;
    this.isValue = node.type === "statement" && node.has(Flag.Assigned) && doc.dialect.assign?.lists === true;
    const lastGap = places.length > 2 ? doc.text.slice(places[places.length - 2].end, places[places.length - 1].start) : "";
    this.separator = this.isValue || lastGap.includes(",") ? ", " : " ";
  }
  changeTo(words) {
    const { node, doc, places } = this;
    const bracket = doc.view("code").slice(places[0].end, places[1]?.start ?? node.end).indexOf("[");
    if (this.isValue && places.length === 1) {
      this.insert(
        places[0].end + bracket + 1,
        words.slice(1).map((word) => asValue(word, doc.dialect)).join(", ")
      );
      return;
    }
    const becomesList = this.isValue && bracket < 0 && words.length !== 2;
    if (becomesList) this.insert(places[1].start, "[");
    if (words[0] !== node.name) this.replace(0, words[0]);
    let next = 1;
    let added = [];
    for (const word of words.slice(1)) {
      const index = node.words.indexOf(word, next);
      if (index < 0) added.push(word);
      else {
        this.exchange(next, index, added);
        [next, added] = [index + 1, []];
      }
    }
    this.exchange(next, places.length, added);
    if (becomesList) this.insert(node.end, "]");
  }
  insert(at2, text3) {
    this.edits.push({ start: at2, end: at2, text: text3 });
  }
  written(word) {
    return this.isValue ? asValue(word, this.doc.dialect) : asWord(word);
  }
  replace(index, word) {
    const { start, end, quote: quote4 } = this.places[index];
    const isAlike = this.isValue && kindOf(word) !== "text" && kindOf(word) === kindOf(this.node.words[index]);
    this.edits.push({
      start,
      end,
      text: quote4 ? inQuotes(word, quote4) : isAlike ? word : index === 0 ? asWord(word) : this.written(word)
    });
  }
  /** Where the line ends, if the word has it to itself but for a comma and a comment. */
  ownLineEnd({ start, end }) {
    return opensLine(this.doc.text, start) ? matchEnd(/[ \t]*,?[ \t]*(?=[\r\n])/y, this.doc.view("code"), end) : -1;
  }
  /** Puts `added` in place of the words from `from` up to `to`. */
  exchange(from, to, added) {
    const { places, separator } = this;
    const { lines, text: text3 } = this.doc;
    const paired = Math.min(to - from, added.length);
    for (let index = 0; index < paired; index++) this.replace(from + index, added[index]);
    for (let index = from + paired; index < to; index++) {
      const { start, end } = places[index];
      const line = lines.lineOf(start);
      if (this.ownLineEnd(places[index]) >= 0)
        this.edits.push({ start: lines.startOf(line), end: lines.startOf(lines.lineOf(end) + 1), text: "" });
      else if (to < places.length) this.edits.push({ start, end: places[index + 1].start, text: "" });
      else this.edits.push({ start: index === 1 && this.isValue ? start : places[index - 1].end, end, text: "" });
    }
    const rest = added.slice(paired).map((word) => this.written(word));
    if (rest.length === 0) return;
    const neighbour = places[Math.min(to, places.length - 1)];
    const lineEnd = this.ownLineEnd(neighbour);
    const newLine = lines.eolAt(neighbour.start) + lines.indentAt(neighbour.start);
    const gap = lineEnd >= 0 && neighbour !== places[0] ? separator.trimEnd() + newLine : separator;
    if (to < places.length) this.insert(neighbour.start, rest.join(gap) + gap);
    else if (lineEnd >= 0 && text3[neighbour.end] === ",") this.insert(lineEnd, `${newLine}${rest.join(gap)},`);
    else this.insert(neighbour.end, gap + rest.join(gap));
  }
};
function wordEdits(doc, node, made) {
  const words = [made.name, ...made.args];
  if (sameWords(words, node.words)) return [];
  const places = locateWords(doc, node);
  if (places) {
    const editor = new WordEditor(doc, node, places);
    editor.changeTo(words);
    return editor.edits;
  }
  const text3 = printHead(made, doc.dialect);
  return [
    {
      start: node.start,
      end: node.type === "block" ? node.open : node.end,
      text: node.type === "block" && text3 ? `${text3} ` : text3
    }
  ];
}

// src/library/stringify.ts
var Differ = class {
  constructor(doc) {
    this.edits = [];
    this.removals = [];
    this.doc = doc;
  }
  /** The text of `node` once it has been changed to match `made`. */
  textOf(made, node) {
    const { doc } = this;
    this.compare(made, node);
    const removals = this.removals.sort((a, b) => a.start - b.start);
    const cuts = removals.length > 0 ? tidy(doc, removals).map(({ start, end }) => ({ start, end, text: "" })) : [];
    const edits = [...this.edits, ...cuts].sort((a, b) => a.start - b.start || a.end - b.end);
    return applyEdits(
      doc.slice(node),
      edits.map(({ start, end, text: text3 }) => ({ start: start - node.start, end: end - node.start, text: text3 }))
    );
  }
  compare(made, node) {
    if ("value" in made) {
      if (made.value !== this.doc.slice(node))
        this.edits.push({ start: node.start, end: node.end, text: writtenValue(made, this.doc) });
      return;
    }
    if (made.type !== "root") this.edits.push(...wordEdits(this.doc, node, made));
    if ("children" in made) this.compareChildren(made, node);
  }
  compareChildren(made, parent) {
    let next = 0;
    let added = [];
    for (const child of made.children) {
      const origin = originOf(child, this.doc)?.node;
      const index = origin?.parent === parent ? childIndexAt(parent, origin.start) : -1;
      if (index < next) {
        added.push(child);
        continue;
      }
      this.exchange(parent, next, index, added);
      this.compare(child, parent.children[index]);
      [next, added] = [index + 1, []];
    }
    this.exchange(parent, next, parent.children.length, added);
  }
  /** Puts `added` in place of the children from `from` up to `to`. */
  exchange(parent, from, to, added) {
    const { doc } = this;
    const lost = parent.children.slice(from, to);
    const replaced = added.length > 0 ? lost.shift() : void 0;
    for (const node of lost)
      this.removals.push({
        ...planRemoval(doc, node, true),
        gone: node.hasWords ? [node] : [],
        keepsLineComment: true
      });
    if (added.length === 0) return;
    const comma = doc.dialect.commas === "required" || parent.has(Flag.List) ? "," : "";
    const lines = added.flatMap((child, index) => linesOf(child, doc, index < added.length - 1 ? comma : ""));
    const endsInComment = added[added.length - 1].type === "comment";
    const anchor = replaced ?? parent.children.slice(to).find((node) => node.type !== "comment" || opensLine(doc.text, node.start));
    if (!anchor) {
      const last = new Node("statement", 0, endsInComment ? 0 : lines[0].length, void 0);
      this.edits.push(...appendEdits(doc, parent, lines, [last]));
      return;
    }
    const { start, end } = anchor;
    const newLine = doc.lines.eolAt(start) + doc.lines.indentAt(start);
    const text3 = lines.join(newLine);
    const before = parent.children[to - 1];
    if (replaced)
      this.edits.push({ start, end, text: endsInComment && !endsLine(doc.text, end) ? text3 + newLine : text3 });
    else if (opensLine(doc.text, start) || endsInComment)
      this.insert(start, text3 + (endsInComment ? "" : comma) + newLine);
    else if (doc.dialect.newline && !comma) this.openUp(parent, anchor, lines);
    else if (before) this.insert(before.end, `${comma} ${text3}`);
    else this.insert(start, `${text3}${comma} `);
  }
  insert(at2, text3) {
    this.edits.push({ start: at2, end: at2, text: text3 });
  }
  /** Where a line end is what parts statements, a block on one line must be spread over several. */
  openUp(parent, anchor, added) {
    const { text: text3, lines } = this.doc;
    const outer = lines.eolAt(anchor.start) + lines.indentAt(parent.start);
    const inner = outer + indentUnit(this.doc);
    this.edits.push({
      start: skipBlanksBack(text3, anchor.start),
      end: anchor.start,
      text: ["", ...added, ""].join(inner)
    });
    const isClosedHere = this.edits.some(({ end }) => end === parent.close);
    if (parent.type === "block" && !opensLine(text3, parent.close) && !isClosedHere) {
      this.edits.push({ start: skipBlanksBack(text3, parent.close), end: parent.close, text: outer });
    }
  }
};
function writtenValue({ type, value }, { dialect: dialect2, template }) {
  const isDelimited = dialect2.comments.some(({ open: open2 }) => open2 && value.startsWith(open2)) || template && /^[{<]/.test(value);
  const { open, close } = dialect2.comments.find((comment) => comment.open) ?? {};
  return type === "raw" || isDelimited ? value : [open, value.trim(), close].filter(Boolean).join(" ");
}
function linesOf(made, doc, comma) {
  if ("value" in made) return [writtenValue(made, doc)];
  const origin = originOf(made, doc);
  if (origin) {
    const text3 = new Differ(origin.doc).textOf(made, origin.node) + comma;
    const indent = origin.doc.lines.indentAt(origin.node.start);
    const spansLines = [...origin.doc.parsed.strings.within(origin.node.start, origin.node.end)].some(
      (range) => /[\r\n]/.test(origin.doc.slice(range))
    );
    return spansLines ? [text3] : text3.split(/\r\n?|\n/).map((line) => line.startsWith(indent) ? line.slice(indent.length) : line);
  }
  const head = printHead(made, doc.dialect);
  if (made.type === "statement") return [head + comma];
  const separator = doc.dialect.commas === "required" ? "," : "";
  const body = made.children.flatMap(
    (child, index) => linesOf(child, doc, index < made.children.length - 1 ? separator : "")
  );
  const close = doc.dialect.semicolon === "strict" && doc.dialect.resumes ? "};" : "}";
  return [`${head} {`.trim(), ...body.map((line) => indentUnit(doc) + line), close + comma];
}
function readsAs(made, nodes) {
  const [mine, theirs] = [made.filter((node) => "name" in node), nodes.filter((node) => node.hasWords)];
  return mine.length === theirs.length && mine.every((node, index) => {
    const { words, children } = theirs[index];
    return [node.name, ...node.args].join("\0") === words.join("\0") && readsAs("children" in node ? node.children : [], children);
  });
}
function stringify4(tree, doc) {
  const text3 = new Differ(doc).textOf(tree, doc.root);
  if (text3 === doc.text) return text3;
  try {
    return readsAs(tree.children, doc.withText(text3).root.children) ? text3 : void 0;
  } catch {
    return void 0;
  }
}

// src/library/plugins.ts
async function loadConfig(path) {
  return configAt(path);
}
var lintConfigs = /* @__PURE__ */ new WeakMap();
function addMessage(file2, finding) {
  const { line, column, endLine, endColumn, severity } = finding;
  const place = { start: { line, column }, end: { line: endLine, column: endColumn } };
  const message = file2.message(finding.message, { place, ruleId: finding.rule, source: "bracelint" });
  message.fatal = severity === "notice" ? void 0 : severity === "error";
  message.url = finding.url;
  message.note = finding.heldBack;
  return message;
}
var braceParse = function(options = {}) {
  this.parser = (_text, file2) => {
    const config = options.config ?? lintConfigs.get(this);
    try {
      return publish(readFile(file2, options.dialect, config));
    } catch (error) {
      if (error instanceof LimitError) file2.fail(`Not parsed, because ${error.message}.`, { source: "bracelint" });
      if (!(error instanceof ParseError)) throw error;
      if (!lintConfigs.has(this)) throw addMessage(file2, syntaxFinding(error, decodeFile(file2).text, ""));
      return publish(
        readFile(file2, options.dialect, config, (text3, grammar2) => parse(text3, { ...grammar2, braces: "none" }))
      );
    }
  };
};
function readingFor(tree, file2, processor) {
  const reading2 = readingOf(tree) ?? readFile(file2, tree.dialect, lintConfigs.get(processor));
  const length = tree.position?.end.offset ?? reading2.doc.text.length;
  return length === reading2.doc.text.length ? reading2 : file2.fail("A copied tree needs the file that it was parsed from.", { source: "bracelint" });
}
function textOf(tree, { doc }, file2) {
  const fault = `The edited tree cannot be written as ${doc.dialect.name}: it would read back differently.`;
  return stringify4(tree, doc) ?? file2.fail(fault, { source: "bracelint" });
}
var braceLint = function(options = {}) {
  const config = options.config ?? configAt(void 0);
  lintConfigs.set(this, config);
  return (tree, file2) => {
    const reading2 = readingFor(tree, file2, this);
    const { doc, encoding, forced } = reading2;
    const path = pathOf(file2, config);
    const onDisk = new WorkingTree(config.location);
    const source = memorySource({ [path]: encode(textOf(tree, reading2, file2), encoding) }, onDisk);
    const { today, fix } = options;
    const result = lint({ source, config, paths: [path], dialect: forced ? doc.dialect.name : void 0, today, fix });
    for (const finding of result.findings) addMessage(file2, finding);
    for (const { message } of result.failures)
      file2.fail(`The file was not checked in full: ${message}.`, { source: "bracelint" });
    const [change] = result.changes;
    return change ? publish({ ...reading2, doc: doc.withText(change.newText) }) : tree;
  };
};
var braceStringify = function() {
  this.compiler = (node, file2) => {
    const reading2 = readingFor(node, file2, this);
    const { encoding, wasString } = reading2;
    const text3 = textOf(node, reading2, file2);
    if (wasString) return encoding.bom ? `\uFEFF${text3}` : text3;
    return encoding.charset === "utf-8" && !encoding.bom ? text3 : encode(text3, encoding);
  };
};

// src/library/select.ts
function select(tree, selector) {
  const source = readingOf(tree)?.doc ?? originOf(tree, void 0)?.doc;
  const dialect2 = source?.dialect ?? builtInDialects.get("dialect" in tree ? tree.dialect : "") ?? generic;
  const doc = new Document("", "", dialect2, () => source?.template, scan);
  const made = /* @__PURE__ */ new Map();
  const convert = (children, parent) => children.flatMap((child) => {
    if (!("name" in child)) return [];
    const node = new Node(child.type, 0, 0, parent);
    const origin = originOf(child, source)?.node;
    node.words = [child.name, ...child.args];
    node.flags = origin?.flags ?? 0;
    node.computed = origin?.words.join("\0") === node.words.join("\0") ? origin.computed : 0;
    node.children = child.type === "block" ? convert(child.children, node) : [];
    made.set(node, child);
    return node;
  });
  doc.root.children = convert(tree.children ?? [], doc.root);
  const matcher = matcherFor(selector);
  const found = [];
  Place.root(doc).walk((place) => {
    if (matcher.at(place).truth === Truth.Yes) found.push(made.get(place.node));
  });
  return found;
}
function matcherFor(selector) {
  try {
    return new Matcher(compileSelector(selector));
  } catch (error) {
    throw error instanceof PatternError ? new SyntaxError(error.describe()) : error;
  }
}
export {
  braceLint,
  braceParse,
  braceStringify,
  loadConfig,
  select
};
