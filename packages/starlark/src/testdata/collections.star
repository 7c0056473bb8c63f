def lists():
    x = [3]
    alias = x
    x += [1]
    x.extend(x)
    x.insert(-1, 9)
    assert_eq(alias, [3, 1, 3, 9, 1])
    assert_eq([x.pop(), x.pop(0), x.index(9), x.remove(3), x], [1, 3, 2, None, [1, 9]])
    x[-1] += 1
    x[0], x[1] = x[1], x[0]
    assert_eq(x * 2 + x[::-1], [10, 1, 10, 1, 1, 10])
    x[1], x[0] = x
    assert_eq(x, [1, 10])
    assert_fails(lambda: x[2], "index out of range (index is 2, but sequence has 2 elements)")
    assert_fails(lambda: x + (1,), "unsupported binary operation: list + tuple")

lists()

def dicts():
    d = {"b": 1, (1, "a"): 2, None: None}
    d["a"] = 3
    d["b"] += 1
    assert_eq(d.items(), [("b", 2), ((1, "a"), 2), (None, None), ("a", 3)])
    assert_eq([d[(1.0, "a")], d.get(None, 5), d.get(0, default = 5), d.setdefault(None, 5)], [2, None, 5, None])
    assert_eq([d.popitem(), d.popitem(), d.pop(None)], [("b", 2), ((1, "a"), 2), None])
    d["b"] = 4
    assert_eq([d.popitem(), d.popitem()], [("a", 3), ("b", 4)])
    d["c"] = 5
    assert_eq(d.popitem(), ("c", 5))
    alias = d
    d |= dict([("x", 1)], y = 2)
    assert_eq(alias, {"y": 2, "x": 1})

    # Keys that print alike stay apart.
    assert_eq(len({k: 0 for k in [("a", "b"), ("a,b",), (("a", "b"),), (1,), ("1",), (True,), ("true",), (), ((),)]}), 9)
    assert_fails(lambda: d["z"], 'key "z" not found in dictionary')
    assert_fails(lambda: {(1, []): 1}, "unhashable type: 'list'")
    assert_fails(lambda: {range(1): 1}, "unhashable type: 'range'")
    assert_fails(lambda: {len: 1}, "unhashable type: 'builtin_function_or_method'")

dicts()

def sets():
    s = set([3, 1, 3, (2,)])
    assert_eq([str(s), str(set()), len(s), (2,) in s], ["set([3, 1, (2,)])", "set()", 3, True])
    a, b = set([1, 2]), set([2, 3])
    assert_eq([list(x) for x in [a | b, a & b, a - b, a ^ b]], [[1, 2, 3], [2], [1], [1, 3]])
    assert_eq([a.union([5], {6: 0}), a.intersection([2, 1], [1]), a.difference([1])], [set([1, 2, 5, 6]), set([1]), set([2])])
    assert_eq([a.issubset([2, 1]), a.issuperset(b), a.isdisjoint([3]), a == set([2, 1])], [True, False, True, True])
    alias = a
    a ^= b
    a.symmetric_difference_update([4, 4])
    a.discard(9)
    assert_eq([a.pop(), list(alias)], [1, [3, 4]])
    a.clear()
    a.add(None)
    assert_eq(a.pop(), None)
    assert_fails(a.pop, "set is empty")
    assert_fails(lambda: a.remove(1), "not found")
    assert_fails(lambda: a | [1], "unsupported binary operation: set | list")
    assert_fails(lambda: a.update(1), "want a collection of hashable elements")
    assert_fails(lambda: a < b, "unsupported comparison")

sets()

assert_eq([str(range(3)), list(range(5, 0, -2)), range(10)[2:8:3], range(0) == range(4, 2)], ["range(0, 3)", [5, 3, 1], range(2, 6, 3), True])
assert_eq([4 in range(0, 10, 2), 5 in range(0, 10, 2), 10 in range(10), range(1 << 30)[-1]], [True, False, False, (1 << 30) - 1])
assert_eq(str(range(9, 0, -2)[2:-2:-1]), "range(3, 3, 2)")
assert_eq([1] * -(1 << 70), [])
assert_eq(zip(range(1 << 30), ["a", "b"]), [(0, "a"), (1, "b")])
assert_eq(enumerate(["a"], start = 1) + reversed((1, 2)), [(1, "a"), 2, 1])
assert_eq(sorted(["bb", "a", "cc"], key = len, reverse = True), ["bb", "cc", "a"])
assert_eq([min(3, 1, 2), max(["a", "bb", "cc"], key = len), any([0, ""]), all([])], [1, "bb", False, True])
assert_([1, [2, None]] < [1, [2, None], 0] and (1, "b") > (1, "a", 9))
assert_fails(lambda: sorted([1, "a"]), "unsupported comparison")

# Structs
assert_eq(str(struct(b = [1], a = struct())), "struct(a = struct(), b = [1])")
assert_eq({struct(a = 1, b = (2,)): "x"}[struct(b = (2,), a = 1.0)], "x")
assert_(struct(a = 1) != struct(a = 1, b = None))
assert_fails(lambda: {struct(a = []): 1}, "unhashable type: 'struct'")
assert_eq(len({freeze(struct(a = [1])): 1}), 1)
assert_fails(lambda: struct(a = 1, b = 2).c, "no field or method 'c'\nAvailable attributes: a, b")
---
x = {
    "a": 1,
    "a": 2, ### dictionary expression has duplicate key: "a"
}
---
s = struct(a = 1)
s.a = 2 ### struct value does not support field assignment
---
a, b = [1, 2, 3] ### too many values to unpack (got 3, want 2)
---
a, b = "ab" ### got 'string' in sequence assignment
---
def f():
    x = []
    x += (1,) ### unsupported binary operation: list + tuple

f()
