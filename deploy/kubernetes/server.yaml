# Needs the image in a registry of yours, and two secrets:
#   kubectl create secret tls quakeserve-tls --cert server.pem --key server.key   # for DNS:quakeserve
#   kubectl create secret generic quakeserve-client --from-file token --from-file ca.pem
apiVersion: apps/v1
kind: Deployment
metadata:
  name: quakeserve
spec:
  replicas: 2
  selector:
    matchLabels: {app: quakeserve}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app: quakeserve}
    spec:
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app: quakeserve}
      containers:
        - name: server
          image: quakeserve:0.2.0
          args:
            - serve
            - --host=0.0.0.0
            - --threads=2  # the default counts the node's cores, not the pod's share
            - --tls-cert=/secrets/tls/tls.crt
            - --tls-key=/secrets/tls/tls.key
            - --token-file=/secrets/client/token
          ports:
            - {name: grpc, containerPort: 8001}
            - {name: metrics, containerPort: 8002}
          # Ports open once every model has warmed up, and the server exits if a stage dies.
          # Kubernetes' gRPC probe cannot use TLS.
          startupProbe:
            httpGet: {path: /metrics, port: metrics}
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            tcpSocket: {port: grpc}
            periodSeconds: 5
          livenessProbe:
            httpGet: {path: /metrics, port: metrics}
            periodSeconds: 10
            timeoutSeconds: 5
          lifecycle:
            preStop:
              exec:
                command: [sleep, "5"]  # for the pod to leave the service first
          resources:
            requests: {cpu: "2", memory: 1Gi}
            limits: {memory: 3Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tls, mountPath: /secrets/tls, readOnly: true}
            - {name: client, mountPath: /secrets/client, readOnly: true}
            - {name: scratch, mountPath: /tmp}
            - {name: shared-memory, mountPath: /dev/shm}
      volumes:
        - name: tls
          secret: {secretName: quakeserve-tls, defaultMode: 0440}
        - name: client
          secret: {secretName: quakeserve-client, defaultMode: 0440}
        - name: scratch
          emptyDir: {}
        - name: shared-memory
          emptyDir: {medium: Memory, sizeLimit: 1Gi}
---
# Headless, so that a client spreads its requests over the replicas. It finds a new one within about five
# minutes, which is how long a server keeps a connection.
apiVersion: v1
kind: Service
metadata:
  name: quakeserve
spec:
  clusterIP: None
  selector: {app: quakeserve}
  ports:
    - {name: grpc, port: 8001, targetPort: grpc}
    - {name: metrics, port: 8002, targetPort: metrics}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: quakeserve
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: quakeserve}
