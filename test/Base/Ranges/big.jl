# A range of BigInt has a BigInt for its length.
r = big(1):big(3)
println(cumsum(r), accumulate(max, r), sum(r; dims = 1))
println(filter(isodd, r), findall(isodd, r))
println(repeat(r, 2), circshift(r, 1))
