struct Temp; deg::Float64; end
Base.show(io::IO, t::Temp) = print(io, t.deg + " C") # expect: no-method
struct Bag; items::Vector{Int}; end
Base.iterate(b::Bag, i = 1) = iterate(b.items, i)
function counter()
    count = 0
    bump() = cuont += 1 # expect: undefined-variable
    bump
end
function loopvar(xs)
    for x in xs; last = x; end
    println(x) # expect: undefined-variable
end
function w(n)
    while n > 0; r = n; n -= 1; end
    r # expect: undefined-variable
end
total = 0
addto(x) = (global total += x) # expect: no-method
label = "n"
useglobal() = label + 1 # expect: no-method
"0" in ARGS && println(Temp(1))
"1" in ARGS && length(Bag([1])) # expect: no-method
"2" in ARGS && [x for x in Bag([1])] # expect: no-method
"3" in ARGS && counter()()
"4" in ARGS && loopvar(ARGS)
"5" in ARGS && w(length(ARGS))
"6" in ARGS && addto("a")
"7" in ARGS && useglobal()
"a" in ARGS && for v in [tryparse(Int, a) for a in ARGS]; println(v + 1); end # expect: no-method
"b" in ARGS && Temp(1) < Temp(2) # expect: no-method
"c" in ARGS && @assert length(ARGS) # expect: non-bool-condition
"d" in ARGS && for v in (1, "a"); println(v + 1); end # expect: no-method
"e" in ARGS && println(get(ENV, "N", 1) + 1) # expect: no-method
