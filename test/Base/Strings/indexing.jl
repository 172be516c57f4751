# Indices, substrings and the AbstractString interface.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

u = "añ∀😀!"
for s in (u, SubString("x" * u * "y", 2, 12)); shows(length(s), ncodeunits(s), sizeof(s), lastindex(s), s[2], s[2:4], s[end], s[[1, 4]], s[3:2], collect(keys(s)), map(i -> thisind(s, i), 0:12), map(i -> nextind(s, i), 0:11), map(i -> prevind(s, i), 1:12), nextind(s, 0, 3), nextind(s, 7, 4), prevind(s, 4, 4), length(s, 2, 7), typeof(s[1:2])); end
fails(() -> u[3])
fails(() -> u[8:11])
fails(() -> u[1:3])
fails(() -> u[0])
fails(() -> u[5:20])
fails(() -> "é"[2])
fails(() -> nextind(u, 12))
fails(() -> SubString(u, 3, 4))
fails(() -> SubString(u, 1, 2)[4])
fails(() -> first(""))
shows(first(u), last(u), first(u, 2), last(u, 2), first(u, 9), first(u, 0), last("", 1), reverse(u), get(u, 20, '?'), isvalid(u, 3), checkbounds(Bool, u, 12), codeunit(u, 2), codeunits("é"), Vector{UInt8}("ab"), collect("aé"), reverseind("aé", 1))
shows(SubString(u, 2), SubString(u, 2:4), SubString(SubString(u, 2), 3, 3), typeof(string(SubString(u, 1, 1))), convert(SubString{String}, "a"), String(['a', 'é']), String(:a), String(codeunits("ab")), view("abc", 2:3))
shows("a" < "b", "a" == SubString("ab", 1, 1), cmp("ab", "a"), "é" > "z", isless("", "a"), max("a", "b"), :a < :b, Symbol("a", 1, :b), Symbol('c'), cmp(:b, :a), one(String), isempty(""), eltype("a"))
bytes = UInt8[0x61, 0x62]; shows(String(bytes), bytes)
a, b... = "xyz"; c..., d = "xyz"; shows(a, b, c, d)
struct Upper <: AbstractString; text::String; end
Base.ncodeunits(s::Upper) = ncodeunits(s.text)
Base.codeunit(::Upper) = UInt8
Base.isvalid(s::Upper, i::Integer) = isvalid(s.text, i)
Base.iterate(s::Upper, i::Integer = 1) = i > ncodeunits(s) ? nothing : (uppercase(s.text[i]), nextind(s.text, i))
w = Upper(" aé b")
shows(w, length(w), w[3], w[2:3], w == " AÉ B", strip(w), split(w), w * "!", findfirst("B", w), occursin('É', w), startswith(w, " A"), lowercase(w), replace(w, "A" => "x"))
n = 2; shows(LazyString("a", 1), lazy"n = $n, $(n + 1)", length(LazyString(:ab)))
