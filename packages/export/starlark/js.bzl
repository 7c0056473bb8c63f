"""What JavaScript does, where Starlark's own operation would do something else.

`rulesim export` wrote this file, with the helpers that the workspace needs. None stands for null,
undefined and NaN. A whole number is always an int.
"""

# Starlark has no while loop, so a loop that ends by `break` runs over this.
_UNBOUNDED = range(2147483647)

def _is_truthy(value):
    """Whether JavaScript takes a value for true, as it does an empty list."""
    return value not in [None, False, 0, ""]

def _or_else(value, fallback):
    """`value ?? fallback`."""
    return fallback if value == None else value

def _type_of(value, none = "undefined"):
    """`typeof value`."""
    names = {"NoneType": none, "bool": "boolean", "float": "number", "int": "number", "string": "string"}
    is_callable = type(value) in ["function", "builtin_function_or_method", "rule", "macro", "Provider"]
    return names.get(type(value), "function" if is_callable else "object")

def _unary(function):
    """A function of exactly one parameter, which Bazel passes nothing more to."""
    return lambda value: function(value)

def _scalar_text(value, none):
    if value == None:
        return none
    if type(value) == "bool":
        return "true" if value else "false"
    if type(value) == "Label" and not value.repo_name:
        return "//{}:{}".format(value.package, value.name)
    return str(value)

def _text(value, none = "null"):
    """`String(value)`."""
    if type(value) not in ["list", "tuple"]:
        return _scalar_text(value, none)
    parts = []
    pending = [value]
    for _ in _UNBOUNDED:
        if not pending:
            break
        item = pending.pop()
        if type(item) in ["list", "tuple"]:
            pending.extend(reversed(item or [""]))
        else:
            parts.append(_scalar_text(item, ""))
    return ",".join(parts)

def _number(value):
    """A number as an int, if it is whole."""
    return int(value) if value == int(value) else value

def _divide(left, right):
    """`left / right`, which is an int if it is whole."""
    return _number(left / right)

def _remainder(left, right):
    """`left % right`, which has the sign of `left`."""
    size = _number(abs(left) % abs(right))
    return -size if left < 0 else size

def _power(base, exponent):
    """`base ** exponent`, for a whole exponent."""
    result = 1
    for _ in range(abs(exponent)):
        result *= base
    return _divide(1, result) if exponent < 0 else _number(result)

def _floor(value):
    """`Math.floor`."""
    return int(value // 1)

def _ceil(value):
    """`Math.ceil`."""
    return -int(-value // 1)

def _round(value):
    """`Math.round`, which rounds a half up."""
    return _floor(value + 0.5)

def _sign(value):
    """`Math.sign`."""
    return int(value > 0) - int(value < 0)

def _to_fixed(value, places = 0):
    """`value.toFixed(places)`, which rounds the number as it is stored, and a half away from zero."""
    scaled = int(abs(value) * float(1 << 100)) * _power(10, places)
    digits = str((scaled + (1 << 99)) >> 100)
    digits = "0" * (places + 1 - len(digits)) + digits
    return ("-" if value < 0 else "") + (digits[:-places] + "." + digits[-places:] if places else digits)

def _to_radix(value, radix):
    """`value.toString(radix)`, for a whole number."""
    digits = ""
    rest = abs(value)
    for _ in _UNBOUNDED:
        digits = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % radix] + digits
        rest //= radix
        if not rest:
            break
    return ("-" if value < 0 else "") + digits

def _step(holder, key, amount):
    """`holder[key]++` or `holder[key]--`, which gives the value from before."""
    holder[key] += amount
    return holder[key] - amount

def _count_from(start, step = 1):
    """The values of a counter, for a loop that ends by `break`."""
    return range(start, 1000000000 if step > 0 else -1000000000, step)

def _int32(value):
    """A number in the 32 bits that JavaScript's bit operators use."""
    return (int(value) + 0x80000000) % 0x100000000 - 0x80000000

def _is_nan(value):
    """`Number.isNaN`."""
    return value == None

def _parse_int(text, radix = 0):
    """`parseInt`, which reads as many digits as there are."""
    text = _trim(text).lower()
    digits = text[1:] if text[:1] in ["+", "-"] else text
    if radix in [0, 16] and digits.startswith("0x"):
        digits, radix = digits[2:], 16
    radix = radix or 10
    value = None
    for character in digits.elems():
        digit = "0123456789abcdefghijklmnopqrstuvwxyz"[:radix].find(character)
        if digit < 0:
            break
        value = (value or 0) * radix + digit
    return -value if value and text.startswith("-") else value

def _to_number(value):
    """`Number(value)`."""
    if type(value) != "string":
        return _number(float(value or 0))
    text = _trim(value).lower()
    if text[:2] in ["0x", "0o", "0b"]:
        return int(text, 0)
    mantissa, mark, exponent = text.partition("e")
    unsigned = [part[1:] if part[:1] in ["+", "-"] else part for part in [mantissa, exponent]]
    if unsigned[0].replace(".", "", 1).isdigit() and (not mark or unsigned[1].isdigit()):
        return _number(float(text))
    return None if text else 0

# Bazel's strings are bytes of UTF-8. These bytes go on with a character that an earlier one began.
_FIRST_LATER_BYTE, _LAST_LATER_BYTE = "À"[1], "¿"[1]

def _characters(text):
    """`[...text]`."""
    characters = []
    for byte in text.elems():
        if _FIRST_LATER_BYTE <= byte and byte <= _LAST_LATER_BYTE and characters:
            characters[-1] += byte
        else:
            characters.append(byte)
    return characters

def _units(text):
    """A string in the units that JavaScript counts. A character of four bytes has two."""
    return [unit for character in _characters(text) for unit in ([character] if len(character) < 4 else [character[:2], character[2:]])]

def _length(value):
    """`value.length`. That of a string is in UTF-16 units, and `len()` is in bytes."""
    return len(_units(value) if type(value) == "string" else value)

def _slice(text, start = 0, end = None):
    """`text.slice(start, end)`."""
    return "".join(_units(text)[start:end])

def _substring(text, start, end = None):
    """`text.substring(start, end)`."""
    bounds = sorted([max(start, 0), len(text) if end == None else max(end, 0)])
    return _slice(text, bounds[0], bounds[1])

def _char_at(text, position):
    """`text.charAt(position)`."""
    return _item(_units(text), position) or ""

def _require_ascii(text, what):
    if len(_characters(text)) != len(text):
        fail("{} is exported for ASCII text only, and got {}".format(what, repr(text)))
    return text

def _char_code_at(text, position):
    """`text.charCodeAt(position)`."""
    character = _require_ascii(_char_at(text, position), "charCodeAt()")

    # The hash of one character is its code.
    return hash(character) if character else None

def _find_text(text, sought, start = 0):
    """`text.indexOf(sought, start)`."""
    position = text.find(sought, len(_slice(text, 0, max(start, 0))))
    return position if position < 0 else _length(text[:position])

def _find_last_text(text, sought):
    """`text.lastIndexOf(sought)`."""
    position = text.rfind(sought)
    return position if position < 0 else _length(text[:position])

def _padding(text, length, filler):
    missing = max(length - _length(text), 0)
    return _slice(filler * missing, 0, missing)

def _pad_start(text, length, filler = " "):
    """`text.padStart(length, filler)`."""
    return _padding(text, length, filler) + text

def _pad_end(text, length, filler = " "):
    """`text.padEnd(length, filler)`."""
    return text + _padding(text, length, filler)

def _split(text, separator):
    """`text.split(separator)`, where the separator may be empty."""
    return text.split(separator) if separator else _units(text)

def _replace(text, sought, replacement, count = -1):
    """`text.replaceAll(sought, replacement)`, in which `$$`, `$&` and their like have a meaning."""
    parts = text.split(sought) if sought else [""] + _units(text) + [""]
    last = len(parts) - 1 if count < 0 else min(count, len(parts) - 1)
    result = ""
    for position in range(last):
        meanings = {"&": sought, "'": sought.join(parts[position + 1:]), "`": sought.join(parts[:position + 1])}
        pieces = [piece.split("$") for piece in replacement.split("$$")]
        result += parts[position] + "$".join([
            piece[0] + "".join([meanings[rest[0]] + rest[1:] if rest[:1] in meanings else "$" + rest for rest in piece[1:]])
            for piece in pieces
        ])
    return result + sought.join(parts[last:])

def _upper(text):
    """`text.toUpperCase()`. Starlark knows the cases of ASCII only."""
    return _require_ascii(text, "toUpperCase()").upper()

def _lower(text):
    """`text.toLowerCase()`. Starlark knows the cases of ASCII only."""
    return _require_ascii(text, "toLowerCase()").lower()

_SPACES = json.decode('"\\t\\n\\u000b\\f\\r \\u00a0\\u2002\\u2003\\u2009\\u2028\\u2029\\u202f\\u3000\\ufeff"')

def _text_positions(characters):
    spaces = _characters(_SPACES)
    return [position for position, character in enumerate(characters) if character not in spaces]

def _trim_start(text):
    """`text.trimStart()`."""
    characters = _characters(text)
    positions = _text_positions(characters)
    return "".join(characters[positions[0]:]) if positions else ""

def _trim_end(text):
    """`text.trimEnd()`."""
    characters = _characters(text)
    positions = _text_positions(characters)
    return "".join(characters[:positions[-1] + 1]) if positions else ""

def _trim(text):
    """`text.trim()`."""
    return _trim_start(_trim_end(text))

_COLLATION = "\t\n\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz"

def _locale_key(text):
    """What `localeCompare()` sorts by: the letters first, and then their case."""
    characters = _require_ascii(text, "localeCompare()").elems()
    return ([_COLLATION.find(character.lower()) for character in characters], [character.isupper() for character in characters])

def _locale_compare(left, right):
    """`left.localeCompare(right)`."""
    left, right = _locale_key(left), _locale_key(right)
    return int(left > right) - int(left < right)

def _item(items, position):
    """`items[position]`, which is None past either end."""
    return items[position] if 0 <= position and position < len(items) else None

def _at(items, position):
    """`items.at(position)`."""
    return _item(items, position + len(items) if position < 0 else position)

def _set_item(items, position, value):
    """`items[position] = value`, which may make the list longer."""
    items.extend([None] * (position + 1 - len(items)))
    items[position] = value

def _as_list(value):
    """The elements of a list, and any other value in a list."""
    return list(value) if type(value) in ["list", "tuple"] else [value]

def _elements(value):
    """`[...value]`."""
    if type(value) == "string":
        return _characters(value)
    return [list(pair) for pair in value.items()] if type(value) == "dict" else list(value)

def _find_index(items, matches):
    """`items.findIndex(matches)`."""
    for position, item in enumerate(items):
        if matches(item):
            return position
    return -1

def _find_last_index(items, matches):
    """`items.findLastIndex(matches)`."""
    for position, item in reversed(enumerate(items)):
        if matches(item):
            return position
    return -1

def _find(items, matches):
    """`items.find(matches)`."""
    for item in items:
        if matches(item):
            return item
    return None

def _index_of(items, sought):
    """`items.indexOf(sought)`."""
    return items.index(sought) if sought in items else -1

def _last_index_of(items, sought):
    """`items.lastIndexOf(sought)`."""
    return len(items) - 1 - reversed(items).index(sought) if sought in items else -1

def _reduce(items, combine, *initial):
    """`items.reduce(combine, initial)`."""
    items = list(initial) + items
    result = items[0]
    for item in items[1:]:
        result = combine(result, item)
    return result

def _reduce_indexed(items, combine, *initial):
    """`items.reduce(combine, initial)`, where `combine` takes the index too."""
    result = initial[0] if initial else items[0]
    for position in range(0 if initial else 1, len(items)):
        result = combine(result, items[position], position)
    return result

def _sort(items, compare):
    """`items.toSorted(compare)`."""
    result = []
    for item in items:
        low, high = 0, len(result)
        for _ in _UNBOUNDED:
            if low == high:
                break
            middle = (low + high) // 2
            low, high = (low, middle) if compare(item, result[middle]) < 0 else (middle + 1, high)
        result.insert(low, item)
    return result

def _replace_items(items, new_items):
    """Gives a list new contents, as `sort()` and `reverse()` do, and returns it."""
    items.clear()
    items.extend(new_items)
    return items

def _push(items, added):
    """`items.push(...added)`, which gives the new length."""
    items.extend(added)
    return len(items)

def _unshift(items, added):
    """`items.unshift(...added)`."""
    return len(_replace_items(items, added + items))

def _pop(items):
    """`items.pop()`, which is None for an empty list."""
    return items.pop() if items else None

def _shift(items):
    """`items.shift()`."""
    return items.pop(0) if items else None

def _splice(items, start, count, added):
    """`items.splice(start, count, ...added)`."""
    rest = items[start:]
    count = len(rest) if count == None else max(count, 0)
    _replace_items(items, items[:start] + added + rest[count:])
    return rest[:count]

def _put(entries, key, value):
    """`entries.set(key, value)`, which gives the dict."""
    entries[key] = value
    return entries

def _add(members, member):
    """`members.add(member)`, which gives the set."""
    members.add(member)
    return members

def _delete(collection, key):
    """`collection.delete(key)`, which says whether it was there."""
    if key not in collection:
        return False
    if type(collection) == "dict":
        collection.pop(key)
    else:
        collection.remove(key)
    return True

def _field(value, name):
    """`value[name]`, of a dict or of a struct."""
    return value.get(name) if type(value) == "dict" else getattr(value, name, None)

def _has_field(value, name):
    """`name in value`, of a dict or of a struct."""
    return name in value if type(value) == "dict" else hasattr(value, name)

def _to_dict(value):
    """`{...value}`, of a dict or of a struct."""
    return dict(value) if type(value) == "dict" else {name: getattr(value, name) for name in dir(value)}

def _in_key_order(entries):
    """A dict in the order of a JavaScript object, whose keys come first if they are numbers."""
    numbers = [key for key in entries if key.isdigit() and str(int(key, 10)) == key and int(key) < 0xffffffff]
    return {key: entries[key] for key in sorted(numbers, key = int)} | entries

def _from_entries(pairs):
    """`Object.fromEntries(pairs)`, which makes a string of each key."""
    return {_text(key): value for key, value in pairs}

def _assign(target, *sources):
    """`Object.assign(target, ...sources)`."""
    for source in sources:
        target.update(_to_dict(source))
    return target

def _without(entries, keys):
    """What `...rest` gets when `keys` have been taken."""
    return {key: value for key, value in entries.items() if key not in keys}

def _only(entries, keys):
    """The entries that a function has parameters for."""
    return {key: value for key, value in entries.items() if key in keys}

def _without_none(entries):
    """Keyword arguments, less those that were left undefined."""
    return {key: value for key, value in entries.items() if value != None}

def _rename_keys(entries, names):
    """The same entries, with some keys spelt as `names` says."""
    return {names.get(key, key): value for key, value in entries.items()}

def _json_form(value):
    kind = type(value)
    if kind in ["NoneType", "bool", "int", "float", "string", "list"]:
        return value
    if kind in ["tuple", "set", "depset"]:
        return value.to_list() if kind == "depset" else list(value)
    if kind in ["File", "Label", "Target"]:
        return _json_key(value)
    return _in_key_order({_json_key(key): item for key, item in _to_dict(value).items()})

def _json_key(key):
    return key.short_path if type(key) == "File" else _text(key.label if type(key) == "Target" else key)

def _stringify(value, indent = "", omit_none = False):
    """`JSON.stringify(value, null, indent)`. It keeps the order of keys, which `json.encode` sorts."""
    parts = []

    # Text to write, in a list of one, or a value to encode, in a tuple of one.
    pending = [(value,)]
    for _ in _UNBOUNDED:
        if not pending:
            break
        step = pending.pop()
        item = step[0] if type(step) == "list" else _json_form(step[0])
        if type(item) == "dict":
            members = [(json.encode(key) + ":", member) for key, member in item.items() if member != None or not omit_none]
        elif type(item) == "list":
            members = [("", member) for member in item]
        else:
            parts.append(item if type(step) == "list" else json.encode(item))
            continue
        parts.append("{" if type(item) == "dict" else "[")
        pending.append(["}" if type(item) == "dict" else "]"])
        for position, (prefix, member) in reversed(enumerate(members)):
            pending.extend([(member,), [("," if position else "") + prefix]])
    unit = (" " * indent if type(indent) == "int" else indent)[:10]
    return json.indent("".join(parts), indent = unit) if unit else "".join(parts)

def _targets(attributes, name):
    """The targets in an attribute of any label type, and none if there is no such attribute."""
    value = getattr(attributes, name, None)
    values = value.keys() + value.values() if type(value) == "dict" else [value]
    return [item for held in values for item in _as_list(held) if type(item) == "Target"]

def _relative_label(base, label):
    """A label as the package of `base` would read it."""
    return base.relative(label) if type(label) == "string" else label

def _package_relative(initializer, names):
    """An initializer whose label strings, in these attributes, are read in the target's package."""

    def label(value):
        return native.package_relative_label(value) if type(value) == "string" else value

    def initialize(**kwargs):
        changes = dict(initializer(**kwargs) or {})
        for name in [name for name in names if name in changes]:
            value = changes[name]
            changes[name] = [label(item) for item in value] if type(value) == "list" else label(value)
        return changes

    return initialize

def _as_collection_subject(text_subject):
    """The subject of a collection that holds only this subject's string, which takes matchers."""
    return text_subject.split("\000\000")

def _duplicates_subject(subject):
    """The subject of the values that a collection has more than once."""

    def duplicates(actual):
        values = actual.to_list() if type(actual) == "depset" else list(actual)
        return [value for position, value in enumerate(values) if value in values[:position]]

    return subject.transform(desc = "duplicates", loop = duplicates)

def _contains_no_file(subject, unwanted):
    """Asserts that a depset has none of these files or short paths."""
    for file in unwanted:
        subject.not_contains(file if type(file) == "string" else file.short_path)

def _labels(labels):
    """Labels, from strings that rules_testing would read in its own repository."""
    return [Label(label) for label in labels]

def _pin_labels(value):
    """A label or a list of them, as text that means the same in every repository."""
    return [str(Label(label)) for label in value] if type(value) == "list" else str(Label(value))

def _pin_settings(settings):
    """`config_settings` that mean the same in rules_testing's repository."""
    pinned = {}
    for name, value in settings.items():
        if not str(name).startswith("//command_line_option:"):
            pinned[_pin_labels(name)] = value
        elif name.endswith(("platforms", "platform", "toolchains")):
            pinned[name] = _pin_labels(value)
        else:
            pinned[name] = value
    return pinned
