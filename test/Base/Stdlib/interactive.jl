using InteractiveUtils
include("../Inputs/results.jl")

abstract type Animal end
abstract type Pet{T} <: Animal end
struct Wolf <: Animal end
struct Cat <: Pet{Int} end
struct Dog{T} <: Pet{T} end
const Alias = Wolf

module Zoo
struct Zebra <: Main.Animal end
end

@results begin
    (subtypes(Animal), subtypes(Zoo, Animal), subtypes(Wolf))
    (subtypes(Pet), subtypes(Pet{Int}), subtypes(Pet{Bool}))
    repr((supertypes(Dog), supertypes(Int)))
end
