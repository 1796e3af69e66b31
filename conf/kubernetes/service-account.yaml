# What a driver needs to start its executors, and to clean up after them.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: orthotour
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: orthotour
rules:
  - apiGroups: [""]
    resources: [pods, services, configmaps, persistentvolumeclaims]
    verbs: [get, list, watch, create, update, patch, delete, deletecollection]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: orthotour
roleRef:
  apiGroup: rbac.authorization.k8s.io
  kind: Role
  name: orthotour
subjects:
  - kind: ServiceAccount
    name: orthotour
