assert_eq("a,,b,".split(","), ["a", "", "b", ""])
assert_eq("a::b::c".split("::", 1), ["a", "b::c"])
assert_eq("a.b.c".rsplit(sep = ".", maxsplit = 1), ["a.b", "c"])
assert_eq("aaa".rsplit("aa"), ["a", ""])
assert_eq(("x/" * 100).split("/"), ["x"] * 100 + [""])
assert_eq("a=b=c".partition("=") + "abc".rpartition("="), ("a", "=", "b=c", "", "", "abc"))
assert_eq("a\nb\r\nc\r".splitlines() + "a\n\n".splitlines(True), ["a", "b", "c", "a\n", "\n"])
assert_eq([" \ta\n".strip(), "xyaxy".lstrip("yx"), "lib.bzl".rstrip(".bzl"), "a".strip("")], ["a", "axy", "li", "a"])
assert_eq(["aaaa".replace("a", "b", 2), "ab".replace("", "-"), "ab".replace("", "-", 2), "a.b".replace(".", "$&")], ["bbaa", "-a-b-", "-a-b", "a$&b"])
assert_eq(["banana".find("an", 2), "banana".rfind("an"), "banana".find("x"), "aaaa".count("aa"), "ab".count("")], [3, 3, -1, 2, 3])
assert_eq(["a.cc".endswith((".h", ".cc")), "abc".startswith("b", 1), "abc".endswith("b", 0, 1)], [True, True, False])
assert_eq(["a.cc".removesuffix(".cc"), "a.cc".removesuffix(""), "lib_a".removeprefix("lib_"), "a".removeprefix("b")], ["a", "a.cc", "a", "a"])
assert_eq(["wORLD-x2y".title(), "hELLO".capitalize(), "aB1".upper(), "aB1".lower()], ["World-X2Y", "Hello", "AB1", "ab1"])
assert_eq(["".isdigit(), "12".isdigit(), "a_".isalnum(), " \t".isspace(), "a1".islower(), "Ab Cd".istitle(), "AB".istitle()], [False, True, False, True, True, True, False])
assert_eq(["abcdef"[::-1], "abcdef"[-2:], "abcdef"[4:1:-2], "abc"[5:], "ab" * -1, 2 * "ab"], ["fedcba", "ef", "ec", "", "", "abab"])
assert_eq([hash(""), hash("abc")], [0, 96354])
assert_fails(lambda: "a".split(), "missing 1 required positional argument: sep")
assert_fails(lambda: "a".index("b"), "substring not found")
assert_fails(lambda: "-".join(["a", 1]), "expected string for sequence element 1, got '1' of type int")
assert_fails(lambda: 1 in "a", "requires string as left operand")
assert_fails(lambda: "a".uper(), "no field or method 'uper' (did you mean 'upper'?)")

# Literals
assert_eq("\a\b\f\v\0\101", "\7\10\14\13\000A")
assert_eq(r"a\"\n", 'a\\"\\n')
assert_eq("""a"b""" + '''\
c''', 'a"bc')
assert_eq(repr("q\"'\\\t\1é"), r'''"q\"'\\\t\x01é"''')

# Formatting
assert_eq("%s|%r|%d|%x|%X|%o|%%" % ("a", "a", -3.9, -255, 255, 8), 'a|"a"|-3|-ff|FF|10|%')
assert_eq("%s %s" % ([1, "a"], (1,)), '[1, "a"] (1,)')
assert_eq("{} {k}{{}}{}".format(1, None, k = ["s"]), '1 ["s"]{}None')
assert_eq("{1}{0}{1}".format("a", "b"), "bab")
assert_fails(lambda: "%s %s" % ["a", "b"], "not enough arguments")
assert_fails(lambda: "%s" % (1, 2), "not all arguments converted")
assert_fails(lambda: "%5d" % 1, 'unsupported format character "5"')
assert_fails(lambda: "%d" % "1", "got string for '%d' format, want int or float")
assert_fails(lambda: "{0}{}".format(1), "Cannot mix manual and automatic")
assert_fails(lambda: "{length}".format(1), "Missing argument 'length'")

# Strings are UTF-8 bytes.
E = "é"
LONG = "a long text with é and 😀 in the middle of it"
assert_eq([len(E), len("😀"), len(LONG), LONG.find("and"), LONG[17:19]], [2, 4, 48, 20, E])
assert_eq(E, "\303\251")
assert_eq([E[0] + E[1], "%s%s" % (E[0], E[1]), "{}{}".format(E[:1], E[1:])], [E] * 3)
assert_eq("".join(LONG.elems()), LONG)
assert_eq(LONG[::-1][::-1], LONG)
assert_eq([E[0] in E, E.startswith(E[0]), E.split(E[1]), E.strip(E[0])], [True, True, [E[0], ""], E[1]])
assert_eq(hash(E), 195 * 31 + 169)
assert_eq(sorted(["😀", "z", "�", E]), ["z", E, "�", "😀"])
assert_eq("éa".upper(), "éA")
---
[c for c in "abc"] ### type 'string' is not iterable
