# RUN: jabs emit %s | FileCheck %s

# CHECK: jl.method @typed(%x: T, %xs: Vararg{S}) where {T<:Real, S}
typed(x::T, xs::S...) where {S} where {T<:Real} = x

# CHECK: jl.method @optional(%a)
# CHECK: jl.method @{{.*}} of optional(%a, %b)
optional(a, b = 1) = a

# CHECK:      jl.closure_type "[[BODY:#keyword#[0-9]+]]" captures []
# CHECK:      jl.method @keyword(%x)
# CHECK:      jl.closure "[[BODY]]"()
# CHECK:      of (typeof(Core.kwcall))({{.*}}: Core.NamedTuple, {{.*}}: Core.Typeof(keyword), %x)
keyword(x; k = 1) = x + k

# CHECK:      jl.struct Point{T<:Real} fields(x: T)
# CHECK-NEXT: of (Core.Type{Point{T}})(%x) where {T<:Real}
# CHECK:      jl.call Base.convert
# CHECK:      of Point(%x: T) where {T<:Real}
struct Point{T<:Real}
    x::T
end

# CHECK: jl.struct mutable Link fields(const value, next: Link) initialized 1
mutable struct Link
    const value
    next::Link
    Link(value) = new(value)
end

# CHECK: of (Core.Typeof(Base.length))({{.*}}: Link)
Base.length(::Link) = 1

# CHECK: jl.method @"@twice"(%__source__: Core.LineNumberNode, %__module__: Core.Module, %code)
macro twice(code) end

# CHECK:      jl.import "Base" : "show" as "display_it"
# CHECK-NEXT: jl.export ["Point", "@twice"]
import Base: show as display_it
export Point, @twice

# CHECK:      jl.toplevel
# CHECK:      jl.define
# CHECK-NEXT: jl.abstract_type Rare
if length(ARGS) > 0
    abstract type Rare end
end
