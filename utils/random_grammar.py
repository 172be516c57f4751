"""The pieces of Julia that random_program.py puts together.

Expressions are made by kind, which is looser than a type: an `int` has any
width, and a variable may change its type within its kind. So most code runs
without error and yet is not type-stable. `$kind` in a template stands for an
expression of that kind. To exercise a new construct, add a template.
"""

# The kinds that may stand for each kind, other than itself.
NARROWER = {
    "num": ["int", "float"],
    "maybe": ["int", "float", "num"],
    "shape": ["cell"],
    "any": ["int", "float", "num", "bool", "maybe", "tuple", "shape", "cell"],
}

VARIABLE_KINDS = [
    "int", "int", "float", "num", "num", "bool", "maybe", "tuple", "shape", "cell",
    "any",
]

PRELUDE = """\
abstract type Shape end
struct Dot <: Shape end
struct Disc{T<:Real} <: Shape
    radius::T
end
struct Duo{A,B} <: Shape
    left::A
    right::B
end
mutable struct Cell <: Shape
    count::Int64
    item::$itemtype
end
struct Trouble <: Exception
    code::Int64
end
weight(::Dot) = $int
weight(shape::Disc) = shape.radius
weight(shape::Duo) = shape.right
weight(shape::Cell) = shape.count
noisy(x) = (println("noisy ", x); x)
report(x) = println(x, " :: ", typeof(x))
twice(f, x) = f(f(x))"""

# What may end an expression: nothing here recurs without end.
LEAVES = {
    "int": [
        "0", "1", "2", "3", "7", "(-1)", "(-20)", "100", "255", "$inttype(1)",
        "$inttype(100)", "Int8(-128)", "0x00", "0xff", "0x8000", "Int32(-7)",
        "typemax($inttype)", "typemin($inttype)",
    ],
    "float": [
        "0.0", "(-0.0)", "1.0", "0.1", "2.5", "(-3.75)", "1.0e308", "5.0e-324",
        "NaN", "Inf", "(-Inf)", "0.5f0", "(-0.0f0)", "16777216.0f0",
    ],
    "num": ["$int", "$float"],
    "bool": ["true", "false"],
    "maybe": ["nothing", "$num"],
    "tuple": ["($num,)", "($int, $float)", "($int, $int, $int)"],
    "cell": ["Cell(0, nothing)", "Cell(5, 1.5)"],
    "shape": ["Dot()", "Disc($num)", "$cell"],
    "any": ["$maybe", "$bool", "$tuple", "$shape", '"text"', ":name", "'c'", "()"],
    "digit": ["0", "1", "2", "3", "4"],
    "inttype": [
        "Int8", "Int16", "Int32", "Int64", "UInt8", "UInt16", "UInt32", "UInt64",
    ],
    "itemtype": ["Any", "Union{Nothing,Real}"],
    "compare": ["<", "<=", ">", ">=", "==", "!="],
    "type": [
        "Int64", "Signed", "Unsigned", "Float64", "Real", "Nothing", "Tuple",
        "Tuple{Any,Any}", "Shape", "Disc{Int64}", "Duo", "Union{Int8,Float32}",
    ],
}

# `$same` is the kind that is being made.
OF_EVERY_KIND = [
    "($bool ? $same : $same)",
    "ifelse($bool, $same, $same)",
    "noisy($same)",
    "(($same, $any)[1])",
    "Duo($any, $same).right",
    "(try; $fault; $same; catch; $same; end)",
]

EXPRESSIONS = {
    "int": [
        "($int + $int)", "($int - $int)", "($int * $int)", "(-$int)", "(~$int)",
        "($int & $int)", "($int | $int)", "xor($int, $int)", "abs($int)",
        "($int << $digit)", "($int >> $digit)", "($int >>> $digit)",
        "($int << ($int % Int8))", "($int % $inttype)", "div($int, $int | 1)",
        "rem($int, 7)", "mod($int % Int64, 5)", "($int + $bool)", "($int ^ 2)",
        "length($tuple)", "$cell.count",
    ],
    "float": [
        "($float + $num)", "($num - $float)", "($float * $num)", "($num / $float)",
        "(-$float)", "abs($float)", "sqrt(abs($float))", "Float64($num)",
        "Float32($num)", "floor($float)", "min($float, $float)",
        "max($float, $float)", "($float * 0.0)", "($float + 0.0)",
    ],
    "num": [
        "$int", "$float", "($num + $num)", "($num - $num)", "($num * $num)",
        "weight($shape)", "$tuple[1]", "$tuple[end]", "+($tuple...)", "zero($num)",
        "something($maybe, $num)", "($num::Real)",
    ],
    "bool": [
        "($num $compare $num)", "($int $compare $int)", "($num < $num <= $num)",
        "($bool && $bool)", "($bool || $bool)", "(!$bool)", "($any isa $type)",
        "($maybe === nothing)", "($int === $int)", "isnan($float)", "iseven($int)",
        "isequal($float, $float)", "($cell === $cell)", "(typeof($any) <: $type)",
    ],
    "maybe": ["$num", "($bool ? nothing : $num)", "$cell.item"],
    "tuple": ["($num, $num)", "($num, $tuple...)", "($tuple..., $int)"],
    "cell": ["Cell($int % Int64, $maybe)"],
    "shape": ["Disc($num)", "Disc{Float64}($num)", "Duo($any, $num)", "$cell"],
    "any": ["$int", "$maybe", "$bool", "$tuple", "$shape", "($any, $num)"],
    # These throw on some values or on all.
    "fault": [
        "div($int, $int & 1)", "$inttype($num)", "sqrt($float)", "$tuple[$digit]",
        "($maybe + 1)", "($any::$type)", "($any ? 1 : 2)", "$shape.radius",
        "weight($any)", "($bool && throw(Trouble($digit)))",
        '($bool || error("failed"))', "($bool && never_defined)",
    ],
}

STATEMENTS = [
    "report($any)",
    "report($num)",
    "$cell.count += $int % Int8",
    "$cell.item = $maybe",
    "$any",
]

# Types for signatures and `isa` tests, and the kind of their values.
KIND_BY_TYPE = {
    "Int64": "int",
    "UInt8": "int",
    "Signed": "int",
    "Union{Int8,UInt64}": "int",
    "Float64": "float",
    "AbstractFloat": "float",
    "Bool": "bool",
    "Union{Nothing,Float32}": "maybe",
    "Nothing": "maybe",
    "Tuple{Signed,Vararg{Real}}": "tuple",
    "Shape": "shape",
    "Disc": "shape",
    "Disc{<:Integer}": "shape",
    "Cell": "cell",
}
