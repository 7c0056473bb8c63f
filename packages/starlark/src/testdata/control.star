def classify(numbers):
    seen = []
    for n in numbers:
        if n == 2:
            continue
        elif n > 4:
            break
        else:
            for m in range(n):
                if m == 2:
                    break
                seen.append((n, m))
        last = n
    return seen, last, n

assert_eq(classify(range(9)), ([(1, 0), (3, 0), (3, 1), (4, 0), (4, 1)], 4, 5))

def find(rows, wanted):
    for row in rows:
        for cell in row:
            if cell == wanted:
                return None
    return "absent"

# However a loop ends, its lists may change again.
rows = [[1, 2], [3, 4]]
assert_eq([find(rows, 4), find(rows, 5)], [None, "absent"])
assert_fails(lambda: [1 // (cell - 4) for row in rows for cell in row], "by zero")
rows[1].append(5)
rows.append([])

x = "outer"
assert_eq([x for x in x.elems() if x != "u" if x != "t" for _ in range(2)], ["o", "o", "e", "e", "r", "r"])
assert_eq({k: v for k, (v, _) in [(1, (2, 0)), (1, (3, 0))]}, {1: 3})
assert_eq(x, "outer")

# A clause may name a later clause's variable, which keeps its value from turn to turn.
assert_eq([late for turn in range(3) for late in [late + 1 if turn else 10]], [10, 11, 12])
assert_fails(lambda: [0 for _ in [0] if late for late in []], "local variable 'late' is referenced before assignment")
assert_eq([1 + 2 * 3 - 4, (1 + 2) * 3, 1 | 2 ^ 3 & 4 << 1, not 1 == 2, -2 * -3, 1 not in [2]], [3, 9, 3, True, 6, True])
assert_eq([bool(v) for v in [None, 0, 0.0, "", [], (), {}, set(), range(0)]], [False] * 9)
assert_eq([1 if v else 0 for v in [-1, 0.5, " ", [0], (0,), {0: 0}, struct(), len, 1 << 70]], [1] * 9)

def mutate(container, change):
    for _ in container:
        change(container)

assert_fails(lambda: mutate([1], lambda c: c.append(1)), "list value is temporarily immutable due to active for-loop iteration")
assert_fails(lambda: mutate({1: 1}, lambda c: c.pop(1)), "dict value is temporarily immutable")
assert_fails(lambda: mutate(set([1]), lambda c: c.add(1)), "set value is temporarily immutable")

# Freezing reaches through every kind of value.
def capture(value):
    return lambda: value

parts = [[], [], [], [], {}, set()]
freeze([(struct(a = {0: parts[0]}),), capture(parts[1]), lambda x = parts[2]: x, parts[3].append, parts[4], parts[5]])
[assert_fails(part.clear, "trying to mutate a frozen %s value" % type(part)) for part in parts]
assert_fails(lambda: parts[0].append(1), "trying to mutate a frozen list value")
(parts[0] + []).append(1)
parts[0][:].append(1)
dict(parts[4])[1] = 1

# JavaScript's special names are ordinary.
def javascript(__proto__, constructor = 2, **toString):
    this = struct(__proto__ = __proto__, constructor = constructor, **toString)
    return this.__proto__, this.constructor, this.valueOf, dir(this)

assert_eq(javascript(1, valueOf = 3), (1, 2, 3, ["__proto__", "constructor", "valueOf"]))
SPECIAL = ["__proto__", "constructor", "toString", "hasOwnProperty", "length", "prototype", "call", "name", "size", "value"]
assert_eq([n for n in SPECIAL for v in ["", [], {}, (), set(), 1, 1.0, None, len, javascript, struct(), json, range(1)] if hasattr(v, n)], [])
assert_eq([n for n in SPECIAL if n in {} or n in set()], [])
assert_eq(json.decode(json.encode({"__proto__": {"a": 1}})), {"__proto__": {"a": 1}})
assert_fails(lambda: struct().constructor, "has no field or method 'constructor'")
assert_fails(lambda: [].__proto__, "has no field or method '__proto__'")
assert_eq(len("\"); throw 1; //`${x}`*/\n "), 27)

# Values that contain themselves
def knot():
    value = [1, {}]
    value[1]["self"] = struct(back = value)
    return value

assert_eq(str(knot()), '[1, {"self": struct(back = ...)}]')
assert_(knot() == knot() and knot() <= knot() and knot() != [1, {}])
assert_fails(lambda: {freeze(knot())[1]["self"]: 1}, "it contains itself")
assert_fails(lambda: json.encode(knot()), "nesting depth limit exceeded")
---
constructor ### name 'constructor' is not defined
