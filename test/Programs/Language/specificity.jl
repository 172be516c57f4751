# Of two signatures that overlap, the one that is sharper in more parameters is preferred.

struct Triple{A<:Real,B<:Real,C<:Real} end

choose(::Union{Triple,Nothing}) = :any
choose(::Triple{A,Int,Int}) where {A} = :last_two
println(choose(Triple{Int,Int,Int}()))

pick(::Triple{Int,Int,C}) where {C<:Real} = :first_two
pick(::Triple{A,B,Int}) where {A<:Real,B<:Real} = :last
println(pick(Triple{Int,Int,Int}()))

tie(::Triple{Int,B,C}) where {B<:Real,C<:Real} = :first
tie(::Triple{A,B,Int}) where {A<:Real,B<:Real} = :last
println(try tie(Triple{Int,Int,Int}()) catch e typeof(e) end)
