"""The workloads of benchmark.py, one module for each language."""
