# Ints are unbounded, and cross the 32-bit and 53-bit lines unnoticed.
SAFE = (1 << 53) - 1
BIG = 1 << 100
assert_eq(str(SAFE + 2), "9007199254740993")
assert_eq(str(-SAFE - 2), "-9007199254740993")
assert_eq(SAFE + 2 - 2, SAFE)
assert_eq({SAFE: "x"}[SAFE + 5 - 5], "x")
assert_eq(str(94906267 * 94906267), "9007199515875289")
assert_eq([SAFE // 2, -SAFE // 2, SAFE % 10, -SAFE % 10], [4503599627370495, -4503599627370496, 1, 9])
assert_eq([7 // 2, -7 // 2, 7 // -2, -7 // -2], [3, -4, -4, 3])
assert_eq([7 % 3, -7 % 3, 7 % -3, -7 % -3], [1, 2, -2, -1])
assert_eq([BIG % 7, -BIG % 7, BIG % -7, BIG >> 98, -BIG >> 200], [2, 5, -5, 4, -1])
assert_eq([1 << 31, 1 << 32, -5 >> 1, (1 << 40) >> 8], [2147483648, 4294967296, -3, 4294967296])
assert_eq([~0, ~BIG + BIG, -1 & 0xFFFFFFFFFF, 5 ^ -1, (BIG | 1) & 3], [-1, -1, 1099511627775, -6, 1])
assert_eq([0x7f, 0XFF, 0o17], [127, 255, 15])
assert_eq([abs(-BIG), abs(-3), abs(3), abs(-0.5)], [BIG, 3, 3, 0.5])

# There is no negative zero among the ints.
assert_eq([str(float(x)) for x in [0 * -1, -0, -3 % 3, 0 // -5, int(-0.5)]], ["0.0"] * 5)

# A bool is no int.
assert_(True != 1)
assert_eq(len({1: "int", True: "bool"}), 2)
assert_fails(lambda: True + 1, "unsupported binary operation: bool + int")
assert_fails(lambda: -True, "unsupported unary operation: -bool")

assert_eq([int("-ff", 16), int("0x1F", 16), int("0o17", 0), int("z", 36), int("0b1", 16)], [-255, 31, 15, 35, 177])
assert_eq(int("123456789012345678901234567890") % 1000, 890)
assert_fails(lambda: int("1 "), 'invalid base-10 literal: "1 "')
assert_fails(lambda: int("012", 0), "cannot infer base")
assert_fails(lambda: int(float("inf")), "can't convert float +inf to int")
assert_fails(lambda: 1 << -1, "negative shift count: -1")
assert_fails(lambda: 1 << 512, "shift count too large: 512")
assert_fails(lambda: 1 % 0, "integer modulo by zero")

# Floats
assert_eq(str([1.0, -0.0, 0.1 + 0.2, 1e16, 1e17, 0.0001, 1.5e-7]), "[1.0, -0.0, 0.30000000000000004, 10000000000000000.0, 1e+17, 0.0001, 1.5e-07]")
assert_eq(str([6 / 3, 7.0 // 2, -7.5 % 2, 7.5 % -2, 1e308 * 10]), "[2.0, 3.0, 0.5, -0.5, +inf]")
assert_eq("%f %f %f %e %E" % (1.5, 0.0000005, 9.9999999, 9.9999999, 1234.5), "1.500000 0.000001 10.000000 1.000000e+01 1.234500E+03")
assert_eq(str([4.0 % -2, -4.0 % 2]), "[0.0, -0.0]")
assert_(9007199254740993 > 9007199254740992.0)
assert_eq({1: "one", BIG: "big"}[1.0] + {BIG: "big"}[float(BIG)], "onebig")
assert_eq(str({1.0: "a"} | {1: "b"}), '{1.0: "b"}')
NAN = float("nan")
assert_eq(str(sorted([NAN, 1, float("inf"), -0.5])), "[-0.5, 1, +inf, nan]")
assert_eq({NAN: 1}[float("NaN")], 1)
assert_fails(lambda: float("1e999"), "floating-point number too large")
assert_fails(lambda: [1][0.0], "got float for sequence index, want int")
---
x = (1 +
     2 // 0) ### integer division by zero
---
1.0 / 0 ### floating-point division by zero
