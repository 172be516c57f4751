# What real Julia has and our library lacks is unknown, not an error.
# RUN: %infer %s

#? fetches(::String) => Any
fetches(url) = download(url)

#? mismatch(::Int64) => Union{}
mismatch(n) = n + "1"

# Values of types that we lack may be among the arguments.
#? size1(::Any) => Any
size1(x) = length(x)

# But not here, although Julia has methods of `*` on such types.
#? joined(::AbstractString, ::AbstractString) => String
joined(a, b) = a * b
