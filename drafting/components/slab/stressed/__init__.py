"""stressed"""
