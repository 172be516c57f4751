# Integers of any size. Base holds the methods.

mutable struct BigInt <: Signed
    # The number in the form that the builtins compute with.
    const bytes::String
    BigInt() = new("")
end
