# The names of sorting algorithms. All of them select the same stable sort, which meets what
# each one promises.

import Base: sort, sort!, sortperm, sortperm!, issorted, insorted, partialsort, partialsort!,
             partialsortperm, partialsortperm!, searchsorted, searchsortedfirst, searchsortedlast

abstract type Algorithm end

struct InsertionSortAlg <: Algorithm end
struct QuickSortAlg <: Algorithm end
struct MergeSortAlg <: Algorithm end

struct PartialQuickSort{T<:Union{Integer,OrdinalRange}} <: Algorithm
    k::T
end

const InsertionSort = InsertionSortAlg()
const QuickSort = QuickSortAlg()
const MergeSort = MergeSortAlg()
const DEFAULT_STABLE = MergeSort
const DEFAULT_UNSTABLE = MergeSort

const BuiltinAlgorithm = Union{InsertionSortAlg,QuickSortAlg,MergeSortAlg,PartialQuickSort}
