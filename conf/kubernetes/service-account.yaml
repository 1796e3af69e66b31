# What it takes to submit a driver, and for that to start its executors and clean up after them.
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
  # Spark 4.3 also makes a network policy for each application.
  - apiGroups: [networking.k8s.io]
    resources: [networkpolicies]
    verbs: [get, create, patch, delete]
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
