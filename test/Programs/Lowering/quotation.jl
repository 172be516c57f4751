# Quotes, interpolation, splicing and nested quotes.
name, items = :field, (1, :two)
println(:(f($name, $(items...))).args)
println(:(a.$name).args[2] == QuoteNode(:field))
inner = :(:(g($$name, $later)))
println(inner.head, " ", inner.args[1].args[2].args, inner.args[1].args[3].args)
fresh() = :(a + b)
println(fresh() === fresh(), " ", fresh() == fresh())
block = quote 1 end
println(block.args[1].line)
