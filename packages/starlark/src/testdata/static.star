def f():
	return 1 ### Tab characters are not allowed for indentation
---
x = “a” ### '“' is a curly quote
---
x = "a” ### a curly quote does not close a string
---
x = [
<<<<<<< HEAD ### merge conflict marker
]
---
def f():
======= ### merge conflict marker
---
x = 1 ? 2 ### invalid character: '?'
---
x = "\d" ### invalid escape sequence: \d
---
x = "\400" ### octal escape sequence out of range
---
x = """never closed ### unclosed string literal
---
x = 012 ### use '0o12'
---
x = 1e ### invalid float literal
---
x = ["a"
     "b"] ### Implicit string concatenation is forbidden
---
def f():
    x = 1
  y = 2 ### indentation error
---
x = 1
  y = 2 ### indentation error
---
def f():
x = 1 ### expected an indented block
---
def f():
    while True: ### 'while' not supported, use 'for' instead
        pass
---
x = 1 < 2 < 3 ### Operator '<' is not associative with operator '<'
---
x = 1, ### Trailing comma is allowed only in parenthesized tuples
---
x = 1 if True ### missing else clause
---
any(x for x in []) ### does not support Python-style generator expressions
---
x = 2 ** 3 ### syntax error at '**'
---
dict(a = 1, a = 2) ### duplicate keyword argument: a
---
dict(a = 1, []) ### positional argument may not follow keyword argument
---
dict(*[], a = 1) ### keyword argument a may not follow *args
---
def f(a = 1, b): pass ### required positional parameter b may not follow an optional parameter
---
def f(*): pass ### bare * must be followed by keyword-only parameters
---
def f(**a, b): pass ### required parameter b may not follow **a
---
def f(a, *a): pass ### duplicate parameter: a
---
def never_called(count):
    return cuont ### name 'cuont' is not defined (did you mean 'count'?)
---
X = 1
X += 1 ### 'X' redeclared at top level
---
load(":a.bzl", "X")
X = 1 ### conflicting global declaration of 'X'
---
load(":a.bzl", "_X") ### symbol '_X' is private and cannot be imported
---
load(":a.bzl", "X") ### file ':a.bzl' does not contain symbol 'X'
---
"""A docstring may come first."""
X = 1
load(":a.bzl", "Y") ### load statements must appear before any other statement
---
def f():
    load(":a.bzl", "X") ### load statement not at top level
---
for x in []: ### for loops are not allowed at the top level
    pass
---
if True: ### if statements are not allowed at the top level
    pass
---
return ### return statements must be inside a function
---
def f():
    for x in []:
        def g():
            break ### break statement must be inside a for loop
---
len([]) = 1 ### cannot assign to
---
def f(a, b):
    a, b += 1, 2 ### cannot perform augmented assignment on a list or tuple
---
def f():
    x = 1
    y = 2 ### U+00A0 is a no-break space
