# Quoted code is printed as source.

for source in (
    "x + 1", "a + b + c", "a - b - c", "a - (b - c)", "(a + b) * c", "a * b + c", "2x", "2x^2", "2(x + 1)",
    "1.5x", "-2x", "x * 2", "2 * x * y", "a^b^c", "(a^b)^c", "(-1)^2", "-x^2", "(-x)^2", "a^-1", "-1 + x", "x - -1",
    "-x", "-(x + y)", "!x", "!f(x)", "!(a && b)", "-(1)", "-(-x)", "-x[1]", "√x", "~x", "+(a)", "*(a)", "+()",
    "-(a, b, c)", "+(xs...)", "+(a, xs...)", "f(+)", "f(+, -)", "(+) + (-)", "map(-, x)", "a:b", "a:b:c", "(a:b):c",
    "1:n-1", "x in xs", "x isa T", "a => b", "a |> f", "a .+ b", "a .* b .+ c", ".-x", ".!x", "a == b", "a < b <= c",
    "a + 1 < b < f(c)", "(a < b) == c", "a && b", "a || b && c", "(a || b) && c", "a && b && c", "a .&& b",
    "a ? b : c", "x = 1", "x = y = 2", "x += 1", "x .= y", "x .+= 1", "(a, b) = (b, a)", "a <: b", "<:b", "x::Int",
    "(x + 1)::Int", "f(::Int)", "f(x::Int = 1)", "f(x; y = 1, z...)", "f(; k)", "f(x, y = 2)", "f((x = 1))", "f((x = 1;))",
    "f(x...)", "f((a + b)...)", "f.(x, y)", "f.(x; k = 1)", "a.b", "a.b.c", "f(x).b", "a[1].b", "Base.:+", "Base.:(==)", "a.b(c)",
    "Base.:+(a, b)", "a[i]", "a[i, j][k]", "a[end]", "a[begin]", "a[:, 1]", "f(x)[1]", "(a + b)[1]", "f(x)(y)", "T{A, B}", "T{<:A}",
    "T{A}(x)", "a'", "(a + b)'", "a[1]'", "()", "(a,)", "(a, b)", "(a = 1, b = 2)", "(a = 1,)", "(; a, b = 2)", "(a; b)", "(a, b; c)", "(a,; c)",
    "[]", "[a, b]", "[a b]", "[a; b]", "[a;]", "[a b; c d]", "T[a, b]", "T[a b]", "T[a; b]", "[a;; b]", "[a; b;; c; d]", "[a;;;]", "T[a;; b]",
    "[a b;;; c d]", "[a+1 -b]", "[-1, 2]", "{a, b}", "{a b}", "[x for x in xs]", "[x for x in xs if p(x)]", "T[x for x = xs, y = ys]",
    "(x for x in xs for y in x)", "[x for x in xs for y in x if y]", "sum(x^2 for x in 1:3)", "x -> x + 1", "(x, y) -> x", "map(x -> 2x, xs)",
    "f(x) = x", "f(x::T) where T = x", "f(x::T) where {T <: Real, S} = x", "Vector{T} where T", "A where B where C",
    "function f(x)\n x\n end", "function f end", "function (x) x end", "function f(x)::Int end", "macro m(x) x end",
    "if a\n b\n end", "if a; b; elseif c; d; else; e; end", "for i in 1:3; f(i); end", "for i = a, j = b; end",
    "while a; break; continue; end", "let x = 1; x; end", "let x = 1, y; x; end", "let; x; end", "begin a; b end", "begin end",
    "try a catch e; b finally c end", "try a catch; end", "try a finally c end", "try a catch; b else c end", "f(a) do x, y; x end", "f() do; 1 end",
    "return", "return x", "return a, b", "const x = 1", "global x", "local x, y", "local x = 1", "export a, b, @m",
    "struct A <: B; x::Int; end", "mutable struct A{T} end", "abstract type A <: B end", "primitive type A 8 end",
    "module M; x; end", "baremodule M end", "using A", "using A.B, C", "import ..A: b, c as d", "import Base: +, @m", "import A as B",
    "@m", "@m a b", "@m(a) + 1", "f(@m(a))", "A.@m a", "@m(a; b)", "@m x = 1", "r\"a\"", "r\"a\"i", "`ls`", "big\"1\"", "170141183460469231731687303715884105727",
    "\"a\$b c\"", "\"a\$(b + 1)\\n\$(c)d\"", "\"\$(\"a\")\\\$\"", "f(\"a\\n\", 'c', 1.0f0, 0x01, true, nothing)", ":a", "f(:a, :+)", ":(a + b)", ":(a + \$b)", ":(\$(a + b))",
    "quote a end", "f(\$a)", "\$(a.b)", "a.\$b", ":(1)", "var\"a b\" + 1", "a.var\"b c\"", "a...", "a && return", "a && (b = 1)", "a || throw(E())", "(a = b) + 1",
    "f(a ? b : c)", "(x -> x)(1)", "a ≈ b", "a ∘ b", "(f ∘ g)(x)", "a % b == 0", "a // b", "a << 1 + 2", "a ++ b ++ c", "a --> b", "a ~ b", "a..b", "&a", "a = -1", "f(-1)", "f(k = -1)",
    "a[-1]", "-1:1", "a == -1.5", "a == [-1 2]", "x = a, b", "f(a = b + 1)", "(a + b).c", "(1, 2)[1]", "[1][1]", "\"a\".b", "a::B{C}", "!a.b", "-a * b", "a * -b", "a in (1, 2)",
    "[a => 1, b = 2]", "(a...,)", "a = b ? c : d", "a + (b + c)", "(a + b) + c", "a == !b", "!(a == b)", "a; b", "f(x) where T", "(a where b) + 1", "2 * f(x)", "2.0 * x", "a.:b", "in(a)", "isa(a, b, c)", "(==)(a)", "a .== b", "(.+)(a, b, c)", "a ? -1 : 1",
    "*(a, xs...)", "≈(a, b, atol = 1)", "≈(a, b; atol = 1)", "==(a, b, c)", "in(a, xs...)", "f(x).(y)", "T{A}[a]", "a.b[1]", "a.b'", "(a.b).c(d)",
)
    println(Base.remove_linenums!(Meta.parse(source)))
end

for value in (
    :(x + 1), :(f(:a)), Meta.parse("begin\n a\n b\nend"), Meta.parse("x -> x"), Meta.parse("f(x) = 1"), Meta.parse("@m a"), Meta.parse("a; b"),
    Meta.parse("if a; b; elseif c; d; end"), Expr(:block), Expr(:block, 1), Expr(:odd, 1, :a, :(b + c), "s"), Expr(:call), Expr(:escape, :x), Expr(:kw, :a, 1),
    Expr(:call, :f, Expr(:(=), :a, 1)), Expr(:call, +, 1, 2), Expr(:call, sin, [1, 2]), Expr(:call, GlobalRef(Base, :+), 1, 2), Expr(:call, GlobalRef(Base, :sin), 1),
    Expr(:quote, :a), Expr(:quote, 1), Expr(:quote, :(a + b)), Expr(:inert, :a), Expr(:call, :f, QuoteNode(1), QuoteNode(:(a + b))), Expr(:$, :a), Expr(:meta, :inline), Expr(:return),
    Expr(:if, :a, :b, :c), Expr(:function, :(f()), :x), Expr(:->, :x, :y), Expr(:let, :(a = 1), :a), Expr(:&&, :a, :b, :c), Expr(:parameters, :a), Expr(:call, :f, Int, nothing, (1, 2)),
    QuoteNode(:a), QuoteNode(1), QuoteNode(:(a + b)), QuoteNode(Symbol("a b")), GlobalRef(Base, :sin), GlobalRef(Base, :+), GlobalRef(Main, Symbol("@m")), GlobalRef(Main, Symbol("#1#x")),
    LineNumberNode(3, :file), LineNumberNode(3), Any[:(a + b), :c, QuoteNode(:d)], Expr(:call, :+, Symbol("#1#x"), :end), Expr(:., :a, :b), Expr(:string, "a"),
)
    print(value, "  |  ")
    show(value)
    println()
end

for value in (:(f(x, g(y, 1), "s")), :x, Meta.parse("begin\n a\n b + 1\nend"), QuoteNode(:a), :(a.b), Expr(:tuple))
    Meta.show_sexpr(value)
    println()
end
dump(:(f(x, 1)))
