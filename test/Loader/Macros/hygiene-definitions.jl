# RUN: jabs run %s | FileCheck %s --match-full-lines

module Library
abstract type Shape end
function describe end

macro method(name, ex)
    quote
        function $(esc(name))(x::T, y = 2; step = 1) where {T<:Integer}
            return (x + y + step, T, $(esc(ex)))
        end
    end
end
macro shape(name)
    quote
        struct $(esc(name)){T} <: Shape
            size::T
            $(esc(name))(size::T) where {T} = new{T}(2size)
        end
    end
end
macro describe(type, text)
    :(describe(::$(esc(type))) = $text)
end
macro private()
    quote
        hidden() = 1
        hidden()
    end
end
end

x, T = "global x", "global T"
Library.@method f (x, T)
println(f(1; step = 10))
# CHECK: (13, Int64, ("global x", "global T"))

Library.@shape Square
println(Square(2).size, " ", Square <: Library.Shape)
# CHECK-NEXT: 4 true

# A method that is the whole result extends the function of the macro's module.
Library.@describe Square "a square"
println(Library.describe(Square(1)))
# CHECK-NEXT: a square

# In a block, it is the macro's own.
println(Library.@private(), " ", @isdefined(hidden), " ", isdefined(Library, :hidden))
# CHECK-NEXT: 1 false false

# An escaped parameter or type may go without `esc` inside its definition.
macro wrapper()
    quote
        struct $(esc(:Wrapper))
            value::Int
            Wrapper($(esc(:n))) = new(n + 1)
        end
    end
end
@wrapper
println(Wrapper(1).value)
# CHECK-NEXT: 2

macro count()
    quote
        global calls
        calls = calls + 1
    end
end
calls = 0
counted() = @count
counted()
println(counted())
# CHECK-NEXT: 2

macro statements(name)
    Expr(:toplevel, :(value = 7), :(const $(esc(name)) = value))
end
@statements seven
println(seven, " ", @isdefined value)
# CHECK-NEXT: 7 false
