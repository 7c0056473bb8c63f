assert_eq(json.encode([None, True, 1.0, 1 << 70, "q\"\n\1é", (1,), range(2), set([3])]), r'[null,true,1.0,1180591620717411303424,"q\"\n\u0001é",[1],[0,1],[3]]')
assert_eq(json.encode({"b": struct(z = 1, a = {}), "10": 0, "9": 0}), '{"10":0,"9":0,"b":{"a":{},"z":1}}')
assert_fails(lambda: json.encode(struct(x = [{"k": len}])), 'in struct field .x: at list index 0: in dict key "k": cannot encode')
assert_fails(lambda: json.encode({1: 2}), "dict has int key, want string")

assert_eq(str(json.decode(' {"b": [1, 1.0, 1e2, -0], "2": null, "b2": 12345678901234567890} ')), '{"b": [1, 1.0, 100.0, 0], "2": None, "b2": 12345678901234567890}')
assert_eq(json.decode(r'"\u0041\/\ud83d\ude00 \ud800"'), "A/😀 �")
assert_eq(json.decode('{"a": 1, "a": 2}'), {"a": 2})
assert_eq([json.decode("[", default = None), json.decode("1", 2)], [None, 1])
assert_fails(lambda: json.decode("[1, 2,]"), 'at offset 6, unexpected character "]"')
assert_fails(lambda: json.decode("01"), "invalid number: 01")
assert_fails(lambda: json.decode(r'"\u12x4"'), 'invalid hex char "x"')
assert_fails(lambda: json.decode("[" * 100000), "nesting depth limit exceeded")

assert_eq(json.encode_indent({"a": [1, {}]}, indent = " "), '{\n "a": [\n  1,\n  {}\n ]\n}')
assert_eq(json.indent('{"z":"\\",","a":[true]}', prefix = ">"), '{\n>\t"z": "\\",",\n>\t"a": [\n>\t\ttrue\n>\t]\n>}')
assert_fails(lambda: json.indent('"a'), "input is not valid JSON")

assert_eq(proto.encode_text(struct(s = 'a"\n', n = None, l = [1, struct(b = True)], d = {"k": 0.5})), r"""d {
  key: "k"
  value: 0.5
}
l: 1
l {
  b: true
}
s: "a\"\n"
""")
assert_fails(lambda: proto.encode_text(struct(a = [[1]])), "in struct field .a: at list index 0: got list, want string")
assert_fails(lambda: proto.encode_text({}), "want 'structure'")
