AWSTemplateFormatVersion: "2010-09-09"
Description: The private bucket of uploads, documents and reports. It outlives the stack.

Parameters:
  Name: { Type: String }
  QueueUrl: { Type: String }
  QueueArn: { Type: String }

Resources:
  # S3 tries the queue as the bucket is created, so this comes first, and names the bucket without referring to it.
  EventPolicy:
    Type: AWS::SQS::QueuePolicy
    Properties:
      Queues: [!Ref QueueUrl]
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal: { Service: s3.amazonaws.com }
            Action: sqs:SendMessage
            Resource: !Ref QueueArn
            Condition:
              ArnEquals: { aws:SourceArn: !Sub "arn:${AWS::Partition}:s3:::${Name}" }
              StringEquals: { aws:SourceAccount: !Ref AWS::AccountId }

  Bucket:
    Type: AWS::S3::Bucket
    DependsOn: EventPolicy
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      BucketName: !Ref Name
      PublicAccessBlockConfiguration:
        BlockPublicAcls: true
        BlockPublicPolicy: true
        IgnorePublicAcls: true
        RestrictPublicBuckets: true
      OwnershipControls:
        Rules: [{ ObjectOwnership: BucketOwnerEnforced }]
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - ServerSideEncryptionByDefault: { SSEAlgorithm: AES256 }
      VersioningConfiguration: { Status: Enabled }
      NotificationConfiguration:
        EventBridgeConfiguration: { EventBridgeEnabled: true }
        QueueConfigurations:
          # No suffix filter: it would be case-sensitive, and a file is told by its content.
          - Event: s3:ObjectCreated:*
            Queue: !Ref QueueArn
            Filter:
              S3Key:
                Rules: [{ Name: prefix, Value: incoming/ }]
      # For the review page's presigned addresses. Their signature is the authority, not the origin.
      CorsConfiguration:
        CorsRules:
          - AllowedMethods: [GET, PUT]
            AllowedOrigins: ["*"]
            AllowedHeaders: ["*"]
            ExposedHeaders: [Content-Disposition]
      LifecycleConfiguration:
        Rules:
          - Id: downloads
            Status: Enabled
            Prefix: documents/downloads/
            ExpirationInDays: 1
            NoncurrentVersionExpiration: { NoncurrentDays: 1 }
          # As long as Aurora's backups. Deleting a document does not wait for this.
          - Id: earlier-versions
            Status: Enabled
            NoncurrentVersionExpiration: { NoncurrentDays: 7 }
            ExpiredObjectDeleteMarker: true
          - Id: abandoned-uploads
            Status: Enabled
            AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 }

  TlsOnly:
    Type: AWS::S3::BucketPolicy
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      Bucket: !Ref Bucket
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Deny
            Principal: "*"
            Action: s3:*
            Resource: [!GetAtt Bucket.Arn, !Sub "${Bucket.Arn}/*"]
            Condition:
              Bool: { aws:SecureTransport: "false" }

Outputs:
  Name:
    Value: !Ref Bucket
  Arn:
    Value: !GetAtt Bucket.Arn
