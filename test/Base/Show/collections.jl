# Indices, keyword arguments, and the dictionaries and sets that users define.
shows(xs...) = println(join(map(repr, xs), " | "))

keywords(; k...) = k
shows(CartesianIndex(1, 2), CartesianIndex(3), [CartesianIndex(1, 2)], CartesianIndices((2, 3)), CartesianIndices((2:3, 1:2:5)), LinearIndices((2, 3)), LinearIndices((2,)), Base.Slice(1:2))
shows(keywords(), keywords(a = 1), keywords(a = 1, b = "x"), keywords(a = 1f0), pairs([1, 2]), pairs((1, 2)), Base.ImmutableDict(:a => 1), enumerate([1]), zip(1:2, "ab"))
struct Table{K,V} <: AbstractDict{K,V}; entries::Vector{Pair{K,V}}; end
Base.length(t::Table) = length(t.entries)
Base.iterate(t::Table, i = 1) = iterate(t.entries, i)
shows(Table([1 => 2, 3 => 4]), Table(Pair{Int,Int}[]), Table([0x01 => true]), Table(Pair{Any,Any}[1 => [2]]), [Table([1 => 1f0])], [Table([1 => 2])], summary(Table([1 => 2])))
for x in (Table([1 => "a", 100 => "b"]), Table([:a => 1 / 3]), Table(Pair{Int,Int}[]), keywords(a = 1, bc = 2.5), CartesianIndices((2, 2)), LinearIndices((2, 2)), reshape(1:4, 2, 2), CartesianIndex(1, 2)); display(x); end
shows(Text("a"), HTML("<b>"), text"c", html"<i>", repr("text/html", HTML("<b>")), repr("text/plain", Text("a")), string(Text(io -> print(io, 1))))
struct Logger <: AbstractDisplay end
Base.display(::Logger, x::Int) = println("logged ", x)
pushdisplay(Logger()); display(1); display("a"); shows(popdisplay()); display(2)
mutable struct Tree; label; children; end
tree = Tree(1.5, (Tree(:a, [1, 2]), "s", (k = 'c',), Any[1, "a"], nothing, Int)); dump(tree); tree.children = tree; dump(tree); dump(1:2); dump(Tree); dump(sin); dump([1.0]); dump(Ref{Any}())
