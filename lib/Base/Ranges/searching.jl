# Finding integers in ranges, without visiting the elements.

function findfirst(test::Fix2{<:Union{typeof(==),typeof(isequal)},<:Integer},
                   r::OrdinalRange{<:Union{Int8,Int16,Int32,Int64}})
    return test.x in r ? Int(div(Int128(test.x) - first(r), step(r))) + 1 : nothing
end

function findall(test::Fix2{typeof(in),<:AbstractUnitRange{<:Integer}},
                 r::AbstractUnitRange{<:Integer})
    shared = intersect(r, test.x)
    return Int(first(shared) - first(r))+1:Int(last(shared) - first(r))+1
end
