def everything(a, b = 2, *rest, c, d = 4, **others):
    return (a, b, rest, c, d, others)

def strict(first, *, needed):
    return first + needed

def calls():
    # Twice, so that a call site's cached binding is used too.
    for _ in range(2):
        assert_eq(everything(1, c = 3), (1, 2, (), 3, 4, {}))
        assert_eq(everything(1, 5, 6, z = 0, c = None, rest = 8), (1, 5, (6,), None, 4, {"z": 0, "rest": 8}))
        assert_eq(everything(0, d = 1, *[1, 2], **{"c": 3, "e": 5}), (0, 1, (2,), 3, 1, {"e": 5}))

calls()
assert_fails(lambda: strict(1), "strict() missing 1 required keyword-only argument: needed")
assert_fails(lambda: strict(1, 2), "strict() accepts no more than 1 positional argument but got 2")
assert_fails(lambda: strict(1, first = 1), "strict() got multiple values for parameter 'first'")
assert_fails(lambda: strict(1, neded = 1), "unexpected keyword argument: neded (did you mean 'needed'?)")
assert_fails(lambda: everything(1, c = 1, z = 1, **{"z": 2}), "multiple values for keyword argument 'z'")
assert_fails(lambda: strict(*1), "argument after * must be an iterable, not int")
assert_fails(lambda: strict(**{1: 2}), "keywords must be strings, not int")
assert_fails(lambda: len(x = []), "got named argument for positional-only parameter 'x'")
assert_fails(lambda: "a".find(1), "in call to find(), parameter 'sub' got value of type 'int', want 'string'")
assert_fails(lambda: 1(fail("arguments first")), "arguments first")
assert_fails(lambda: None(), "'NoneType' object is not callable")

# One call site that meets many callees and receivers.
assert_eq([f([2, 1]) for f in [len, sorted, lambda x, y = 1: y, len, [[2, 1]].index]], [2, [1, 2], 1, 2, 0])
assert_eq([x.pop() for x in [[1], set([2]), struct(pop = lambda: 3), [4], struct(pop = list)]], [1, 2, 3, 4, []])
assert_eq([x.a for x in [struct(a = 1), mutablestruct(a = 2), struct(b = 0, a = None)]], [1, 2, None])

def remember(item, seen = []):
    seen.append(item)
    return len(seen)

assert_eq([remember("a"), remember("b"), remember("c", [])], [1, 2, 1])

# Closures see variables, not their values at the time.
def closures(n):
    def outer():
        return lambda: (n, later)

    later = 1
    get = outer()
    n += 1
    return get(), [f() for f in [lambda: i for i in range(2)]], [f() for f in [lambda i = i: i for i in range(2)]]

assert_eq(closures(1), ((2, 1), [1, 1], [0, 1]))

# Order of evaluation
log = []

def note(x):
    log.append(x)
    return x

def order():
    table = {1: 0}
    note(table)[note(1)] += note(2)
    note(table)[note(4)] = note(3)
    return note(0) or note("") or note(5) and note(6) if note(7) else note(8)

assert_eq(order(), 6)
assert_eq([x for x in log if type(x) != "dict"], [1, 2, 3, 4, 7, 0, "", 5, 6])
---
def countdown(n):
    return countdown(n - 1) if n else 0 ### function 'countdown' called recursively

assert_eq(countdown(0), 0)
countdown(1)
---
total = 1

def bump():
    total += 1 ### local variable 'total' is referenced before assignment

bump()
---
def maybe(flags):
    for flag in flags:
        if flag:
            x = 1
    return x ### local variable 'x' is referenced before assignment

assert_eq(maybe([False, True]), 1)
maybe([False, False])
---
def early():
    return LATER ### global variable 'LATER' is referenced before assignment

early()
LATER = 1
---
fail("a", 1, [None], sep = "-", attr = "srcs") ### attribute srcs: a-1-[None]
---
# One call site meets closures of the same code, of other code, a method and a field of the same name.
def adder(n):
    return lambda x, *rest, **named: x + n + len(rest) + len(named)

def apply_all():
    functions = [adder(1), adder(10), lambda x: -x, adder(100), abs, adder(1000)]
    return [f(1) for f in functions] + [f(a = 3, *(1, 2), **{}) for f in functions[:2]]

assert_eq(apply_all(), [2, 11, -1, 101, 1, 1001, 4, 13])

def ends(items):
    return [items[-1], items[-0], items[-len(items)]]

assert_eq(ends([1, 2, 3]), [3, 1, 1])
---
def before_the_start(items):
    return items[-4]  ### out of range

before_the_start([1, 2, 3])
