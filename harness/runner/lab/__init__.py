"""The test bed around a device: namespaces, links, and the processes that run in them.

Nothing here has a name on the host, and everything ends when the runner does, however it ends.
"""
